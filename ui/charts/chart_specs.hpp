#pragma once

#include "ui/charts/chart_spec.hpp"

// Every chart of the window and the sheet. Each takes an outcome that has a report.

namespace demihull::ui {

struct Outcome;

ChartSpec righting_moment_chart(const Outcome& outcome);
ChartSpec righting_lever_chart(const Outcome& outcome);
ChartSpec trim_chart(const Outcome& outcome);
ChartSpec capsize_ratio_chart(const Outcome& outcome);
ChartSpec couple_chart(const Outcome& outcome);
ChartSpec rao_chart(const Outcome& outcome);
ChartSpec phase_chart(const Outcome& outcome);
ChartSpec displacement_chart(const Outcome& outcome);
ChartSpec area_chart(const Outcome& outcome);
ChartSpec centre_chart(const Outcome& outcome);

}  // namespace demihull::ui
