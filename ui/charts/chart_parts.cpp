#include "ui/charts/chart_parts.hpp"

#include "design/units.hpp"
#include "ui/models/grid.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

std::vector<double> shown_numbers(const Column& column) {
    std::vector<double> numbers = column.numbers;
    for (double& number : numbers) {
        number = shown(number, column.quantity);
    }
    return numbers;
}

}  // namespace

double shown(double number, Quantity quantity) {
    return number / display_unit(quantity).size;
}

Axis axis(const QString& label, Quantity quantity) {
    return {label, qt(display_unit(quantity).symbol)};
}

QString figure(const Results& results, std::string_view key) {
    const Value* value = results.find(key);
    return qt(
        format_quantity(results.number(key), value == nullptr ? Quantity::Plain : value->quantity));
}

ChartSpec table_chart(const QString& title, const QString& y_label, const Results& results,
                      std::string_view table, const std::vector<std::string_view>& keys) {
    ChartSpec spec{.title = title, .why_empty = why_not_applicable(results)};
    const Table* found = results.find_table(table);
    if (found == nullptr) {
        return spec;
    }
    const Column& first = found->columns.front();
    const std::vector<double> x = shown_numbers(first);
    spec.x_axis = axis(words(first.label), first.quantity);
    spec.x_range = {x.front(), x.back()};
    spec.caution = caution_of(results);
    spec.why_empty = spec.why_empty.isEmpty() ? spec.caution : spec.why_empty;
    for (const Column& column : found->columns) {
        const bool wanted = keys.empty() ? &column - &first >= 2
                                         : std::ranges::find(keys, column.key) != keys.end();
        if (wanted && !std::ranges::all_of(column.numbers,
                                           [](double number) { return std::isnan(number); })) {
            spec.series.push_back({words(column.label), x, shown_numbers(column)});
            spec.y_axis = axis(y_label, column.quantity);
        }
    }
    return spec;
}

}  // namespace demihull::ui
