#include "demihull/results.hpp"

#include <algorithm>
#include <atomic>
#include <stdexcept>

#include "results/absent_keys.hpp"

namespace demihull {
namespace {

std::atomic<AbsentKeyObserver> absent_key_observer = nullptr;

template <class Item>
const Item* find_item(const std::vector<Item>& items, std::string_view key) {
    const auto found = std::ranges::find(items, key, &Item::key);
    if (found != items.end()) {
        return &*found;
    }
    if (const AbsentKeyObserver observer = absent_key_observer) {
        observer(key);
    }
    return nullptr;
}

template <class Item>
const Item& item_with_key(const std::vector<Item>& items, std::string_view key) {
    const auto found = std::ranges::find(items, key, &Item::key);
    if (found == items.end()) {
        throw std::out_of_range("the results have no \"" + std::string(key) + '"');
    }
    return *found;
}

}  // namespace

void observe_absent_keys(AbsentKeyObserver observer) {
    absent_key_observer = observer;
}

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
    return find_item(tables, key);
}

const Value* Results::find(std::string_view key) const {
    return find_item(values, key);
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
