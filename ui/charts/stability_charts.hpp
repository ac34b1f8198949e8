#pragma once

#include "ui/charts/chart_spec.hpp"

// These functions describe the charts of the righting curve. The outcome must have a report.

namespace demihull::ui {

struct Outcome;

enum class Ordinate : std::uint8_t { Lever, Moment };

/// Returns the righting moment curve, with any published points and the heeling moment of the wind
/// on bare poles.
ChartSpec righting_moment_chart(const Outcome& outcome);

/// Returns the last heel worth showing, in degrees: 180 if the angle of vanishing stability exceeds
/// 90° on either side, and otherwise 90.
int heel_past_capsize(const Outcome& outcome);

/// Returns the righting curve with the dynamic stability, the GM tangent, the landmarks and any
/// published points.
ChartSpec reed_diagram(const Outcome& outcome, Ordinate ordinate, int last_heel);

/// The next three charts need the booklet.
ChartSpec reed_diagram_of_all_cases(const Outcome& outcome, Ordinate ordinate, int last_heel);
ChartSpec method_chart(const Outcome& outcome);
ChartSpec method_error_chart(const Outcome& outcome);

ChartSpec trim_chart(const Outcome& outcome);

/// Returns a chart of the criterion at `row` of the verdicts, drawn on the curve of the side that
/// governs.
ChartSpec criterion_chart(const Outcome& outcome, std::size_t row);

}  // namespace demihull::ui
