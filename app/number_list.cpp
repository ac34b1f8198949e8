#include "app/number_list.hpp"

#include <fmt/format.h>

#include <cmath>

#include "demihull/error.hpp"
#include "design/units.hpp"
#include "text/strings.hpp"

namespace demihull::app {
namespace {

constexpr double most_numbers = 100'000;

void append_range(std::vector<double>& numbers, double from, double to, double step) {
    if (step == 0 || (to - from) * step < 0) {
        throw InputError(fmt::format("a step of {} does not lead from {} to {}", step, from, to));
    }
    const double steps = std::floor((to - from) / step + 1e-9);
    if (steps + static_cast<double>(numbers.size()) > most_numbers) {
        throw InputError(fmt::format("the list has more than {} numbers", most_numbers));
    }
    for (int i = 0; i <= static_cast<int>(steps); ++i) {
        // Rounding errors are removed, so that 0.1 + 2 × 0.1 gives 0.3 and -0.3 + 3 × 0.1 gives 0.
        const double number = from + i * step;
        const bool zero = i > 0 && std::abs(number) < 1e-9 * std::abs(step);
        numbers.push_back(zero ? 0 : parse_number(fmt::format("{:.13g}", number)).value_or(number));
    }
}

}  // namespace

std::vector<double> parse_number_list(std::string_view text, Quantity quantity,
                                      const std::string& option) {
    try {
        std::vector<double> numbers;
        for (const std::string_view item : split(text, ',')) {
            std::vector<double> parts;
            for (const std::string_view part : split(item, ':')) {
                parts.push_back(parse_quantity(part, quantity));
            }
            if (parts.size() == 1) {
                numbers.push_back(parts.front());
            } else if (parts.size() == 3) {
                append_range(numbers, parts[0], parts[1], parts[2]);
            } else {
                throw InputError(fmt::format("\"{}\" is neither a number nor from:to:step", item));
            }
        }
        return numbers;
    } catch (const InputError& error) {
        throw InputError({}, error.cause(), option);
    }
}

}  // namespace demihull::app
