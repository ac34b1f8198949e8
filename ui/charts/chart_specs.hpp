#pragma once

#include "ui/charts/chart_spec.hpp"

// The charts of the window and the sheet, but for those of stability and capsize. Each takes an
// outcome that has what it shows: the report, the motions or the booklet.

namespace demihull::ui {

struct Outcome;

ChartSpec rao_chart(const Outcome& outcome);
ChartSpec phase_chart(const Outcome& outcome);

ChartSpec displacement_chart(const Outcome& outcome);
ChartSpec area_chart(const Outcome& outcome);
ChartSpec centre_chart(const Outcome& outcome);
ChartSpec metacentre_chart(const Outcome& outcome);
ChartSpec immersion_chart(const Outcome& outcome);
ChartSpec moment_to_trim_chart(const Outcome& outcome);
ChartSpec form_chart(const Outcome& outcome);
ChartSpec section_area_chart(const Outcome& outcome);

ChartSpec cross_curve_chart(const Outcome& outcome);
ChartSpec limiting_kg_chart(const Outcome& outcome);

}  // namespace demihull::ui
