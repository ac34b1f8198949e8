#include "formats/hulls/offset_labels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "demihull/error.hpp"
#include "formats/text.hpp"
#include "text/phrase.hpp"

namespace demihull {
namespace {

// 0, ½, 1, 2, 3: the numbers of stations or waterlines, which only chance makes lengths too.
bool are_numbers(std::vector<double> values) {
    std::ranges::sort(values);
    double longest = 0;
    for (std::size_t index = 1; index < values.size(); ++index) {
        longest = std::max(longest, values[index] - values[index - 1]);
    }
    return (longest == 1 || longest == 2) && std::abs(values.front()) <= 1 && values.back() >= 2 &&
           std::ranges::all_of(values,
                               [](double value) { return 4 * value == std::round(4 * value); });
}

bool is_named(std::string_view cell, std::initializer_list<std::string_view> starts) {
    const std::string name = lower_case(cell);
    return name.find_first_of("([") == std::string::npos &&
           std::ranges::any_of(starts,
                               [&](std::string_view start) { return name.starts_with(start); });
}

}  // namespace

void check_not_numbered(const std::vector<std::string>& labels, std::string_view what) {
    std::vector<double> values;
    for (const std::string& label : labels) {
        const std::optional<double> value = parse_any_decimal(label);
        if (!value && !label.empty()) {
            return;
        }
        values.push_back(value.value_or(values.empty() ? 0 : values.back()));
    }
    if (are_numbers(values)) {
        throw InputError(
            phrase("its {} seem to be numbered, and their positions are needed. Give those in "
                   "place of the numbers; if these are "
                   "lengths, call them x and z, or write their unit",
                   what));
    }
}

bool names_a_line(std::string_view cell) {
    return is_named(cell, {"st", "wl", "waterline", "section", "frame", "fr", "no"});
}

bool is_mostly_numbers(const TextTable::Row& row) {
    const auto numbers = std::ranges::count_if(row.cells, looks_numeric);
    return numbers >= 2 &&
           2 * numbers >= std::ranges::count_if(row.cells, [](const std::string& cell) {
               return cell.find_first_not_of("-–—") != std::string::npos;
           });
}

std::string without_label(std::string cell) {
    std::erase_if(cell, [](char letter) { return letter == '(' || letter == ')'; });
    return cell.erase(0, cell.find_first_of("-.0123456789"));
}

std::vector<TextTable::Row> without_numbering(std::vector<TextTable::Row> rows) {
    const auto is_position = [](const std::string& cell) {
        return without_label(cell).empty() &&
               is_named(cell.substr(0, cell.find_first_of("([")), {"x", "pos", "long", "dist"});
    };
    if (rows.size() > 2 && is_position(rows[1].cells[0])) {
        rows.erase(rows.begin());
    } else if (rows[0].cells.size() > 2 && is_position(rows[0].cells[1])) {
        for (TextTable::Row& row : rows) {
            row.cells.erase(row.cells.begin());
            row.cells.resize(std::max<std::size_t>(row.cells.size(), 1));
        }
    }
    return rows;
}

std::string last_number_in(const TextTable::Row& row) {
    const std::string line = fmt::format("{}", fmt::join(row.cells, " "));
    const std::size_t digit = line.find_last_of("0123456789");
    return digit == std::string::npos
               ? line
               : without_label(line.substr(line.find_last_not_of("0123456789.,+-", digit) + 1));
}

bool puts_heights_first(std::span<const TextTable::Row> titles) {
    const auto name = [](const std::string& cell) {
        return cell.substr(0, cell.find_first_of("(["));
    };
    return std::ranges::any_of(titles, [&](const TextTable::Row& row) {
        return row.cells.size() == 2 && is_named(name(row.cells[0]), {"z", "height"}) &&
               is_named(name(row.cells[1]), {"y", "half", "offset"});
    });
}

}  // namespace demihull
