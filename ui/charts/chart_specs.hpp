#pragma once

#include "ui/charts/chart_spec.hpp"

// These functions describe the charts of the hydrostatics. The outcome must have the part that the
// chart shows, which is the report or the booklet.

namespace demihull::ui {

struct Outcome;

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
