#include "demihull/results.hpp"

#include <algorithm>
#include <stdexcept>

namespace demihull {
namespace {

template <class Item>
const Item& item_with_key(const std::vector<Item>& items, std::string_view key) {
    const auto found = std::ranges::find(items, key, &Item::key);
    if (found == items.end()) {
        throw std::out_of_range("the results have no \"" + std::string(key) + '"');
    }
    return *found;
}

}  // namespace

std::size_t Table::row_count() const {
    return columns.empty() ? 0
                           : std::max(columns.front().numbers.size(), columns.front().texts.size());
}

const Column& Table::column(std::string_view column_key) const {
    return item_with_key(columns, column_key);
}

const Table& Results::table(std::string_view key) const {
    return item_with_key(tables, key);
}

const Table* Results::find_table(std::string_view key) const {
    const auto found = std::ranges::find(tables, key, &Table::key);
    return found == tables.end() ? nullptr : &*found;
}

const Value* Results::find(std::string_view key) const {
    const auto found = std::ranges::find(values, key, &Value::key);
    return found == values.end() ? nullptr : &*found;
}

double Results::number(std::string_view key) const {
    const Value* value = find(key);
    const double* number = value == nullptr ? nullptr : std::get_if<double>(&value->content);
    return number == nullptr ? no_value : *number;
}

std::string_view code_name(WarningCode code) {
    switch (code) {
        case WarningCode::Unconfirmed:
            return "unconfirmed";
        case WarningCode::Advice:
            return "advice";
        case WarningCode::Assumption:
            return "assumption";
        case WarningCode::IgnoredInput:
            return "ignored_input";
        case WarningCode::HullFile:
            return "hull_file";
        case WarningCode::NotApplicable:
            return "not_applicable";
        case WarningCode::OutsideRange:
            return "outside_range";
        case WarningCode::NoEquilibrium:
            return "no_equilibrium";
        case WarningCode::Unsafe:
            return "unsafe";
    }
    return {};
}

}  // namespace demihull
