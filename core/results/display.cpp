#include "results/display.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "design/units.hpp"

namespace demihull {

std::string value_text(const Value& value) {
    const double* number = std::get_if<double>(&value.content);
    return number == nullptr ? std::get<std::string>(value.content)
                             : format_number(*number, value.quantity);
}

std::vector<std::string> column_texts(const Column& column) {
    const double unit = display_unit(column.quantity).size;
    double largest = 0;
    bool whole = true;
    for (const double number : column.numbers) {
        largest = std::fmax(largest, std::abs(number / unit));
        whole = whole && (std::isnan(number) || number == std::round(number));
    }
    int decimals = sensible_decimals(largest);
    if (column.quantity == Quantity::Angle) {
        decimals = whole ? 0 : std::clamp(decimals, 1, 2);
    }
    std::vector<std::string> texts;
    texts.reserve(column.numbers.size());
    for (const double number : column.numbers) {
        texts.push_back(format_fixed(number / unit, decimals));
    }
    return texts;
}

std::string with_unit(std::string_view label, Quantity quantity) {
    const std::string_view symbol = display_unit(quantity).symbol;
    return symbol.empty() ? std::string(label) : fmt::format("{} ({})", label, symbol);
}

std::string_view code_title(WarningCode code) {
    switch (code) {
        case WarningCode::Advice:
            return "Advice";
        case WarningCode::Assumption:
            return "Assumption";
        case WarningCode::IgnoredInput:
            return "Ignored input";
        case WarningCode::HullFile:
            return "Hull file";
        case WarningCode::NotApplicable:
            return "Not applicable";
        case WarningCode::OutsideRange:
            return "Outside range";
        case WarningCode::NoEquilibrium:
            return "No equilibrium";
        case WarningCode::Unsafe:
            return "Unsafe";
    }
    return {};
}

}  // namespace demihull
