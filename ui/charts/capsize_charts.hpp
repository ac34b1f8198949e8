#pragma once

#include "ui/charts/chart_spec.hpp"

namespace demihull::ui {

struct Outcome;

// These functions describe the charts of the capsize studies. The outcome must have a report.

ChartSpec capsize_ratio_chart(const Outcome& outcome);
ChartSpec ratio_by_wind_chart(const Outcome& outcome);
ChartSpec ratio_by_slope_chart(const Outcome& outcome);
ChartSpec couple_chart(const Outcome& outcome);
ChartSpec sailing_chart(const Outcome& outcome);
ChartSpec trip_chart(const Outcome& outcome);

/// The next three charts need the capsize survey. If `axis` is unset, the weakest direction is
/// shown.
ChartSpec scenario_chart(const Outcome& outcome);
ChartSpec all_round_chart(const Outcome& outcome, std::optional<double> axis);
ChartSpec direction_chart(const Outcome& outcome, std::optional<double> axis);

}  // namespace demihull::ui
