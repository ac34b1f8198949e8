#pragma once

#include "demihull/results.hpp"
#include "ui/charts/chart_spec.hpp"

// What the descriptions of the charts are made from.

namespace demihull::ui {

/// In the display unit.
double shown(double number, Quantity quantity);

Axis axis(const QString& label, Quantity quantity);

/// A value of the results, with its unit.
QString figure(const Results& results, std::string_view key);

/// Columns of a table against its first column; no keys give all from the third on. If the results
/// have no such table, the chart is empty and says why.
ChartSpec table_chart(const QString& title, const QString& y_label, const Results& results,
                      std::string_view table, const std::vector<std::string_view>& keys);

}  // namespace demihull::ui
