#pragma once

#include "demihull/results.hpp"
#include "ui/charts/chart_spec.hpp"

// These helpers are shared by the functions that describe charts.

namespace demihull::ui {

/// Converts a number from the file's unit to the display unit.
double shown(double number, Quantity quantity);

Axis axis(const QString& label, Quantity quantity);

/// Returns a value of the results as text, with its unit.
QString figure(const Results& results, std::string_view key);

/// Returns a chart of the columns named by `keys` against the table's first column. If `keys` is
/// empty, every column from the third on is drawn. If the results have no such table, the chart is
/// empty and says why.
ChartSpec table_chart(const QString& title, const QString& y_label, const Results& results,
                      std::string_view table, const std::vector<std::string_view>& keys);

}  // namespace demihull::ui
