#include "results/display.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "design/units.hpp"

namespace demihull {
namespace {

// Returns the decimals for every number of a column, which is shown in units of this size.
int decimals_for(const Column& column, double unit) {
    double largest = 0;
    bool whole = true;
    for (const double number : column.numbers) {
        largest = std::fmax(largest, std::abs(number / unit));
        whole = whole && (std::isnan(number) || number == std::round(number));
    }
    int decimals = sensible_decimals(largest);
    if (column.quantity == Quantity::Plain && whole) {
        decimals = 0;
    } else if (column.quantity == Quantity::Angle) {
        decimals = whole ? 0 : std::clamp(decimals, 1, 2);
    }
    return decimals;
}

}  // namespace

std::string value_text(const Value& value) {
    const double* number = std::get_if<double>(&value.content);
    return number == nullptr ? std::get<std::string>(value.content)
                             : format_number(*number, value.quantity);
}

std::vector<std::string> column_texts(const Column& column) {
    std::vector<std::string> texts;
    if (!column.row_quantities.empty()) {
        for (const Quantity quantity : column.row_quantities) {
            texts.push_back(column.kind == ColumnKind::Texts
                                ? std::string(display_unit(quantity).symbol)
                                : format_number(column.numbers[texts.size()], quantity));
        }
        return texts;
    }
    if (column.kind == ColumnKind::Texts) {
        return column.texts;
    }
    const double unit = display_unit(column.quantity).size;
    const int decimals = decimals_for(column, unit);
    texts.reserve(column.numbers.size());
    for (const double number : column.numbers) {
        if (column.kind == ColumnKind::Flags && !std::isnan(number)) {
            texts.emplace_back(number == 0 ? "no" : "yes");
        } else {
            texts.push_back(format_fixed(number / unit, column.kind == ColumnKind::Mixed
                                                            ? sensible_decimals(number)
                                                            : decimals));
        }
    }
    return texts;
}

std::string_view code_title(WarningCode code) {
    switch (code) {
        case WarningCode::Unconfirmed:
            return "Unconfirmed";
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
