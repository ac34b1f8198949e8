#pragma once

#include "ui/charts/chart_spec.hpp"

// The charts of the righting curve. Each takes an outcome that has a report.

namespace demihull::ui {

struct Outcome;

enum class Ordinate : std::uint8_t { Lever, Moment };

/// The bare curve, with the wind on bare poles.
ChartSpec righting_moment_chart(const Outcome& outcome);

/// 90°, or 180° for a vessel that is still stable on its side.
int heel_past_capsize(const Outcome& outcome);

/// With the dynamic stability, the GM tangent, the landmarks and any published points.
ChartSpec reed_diagram(const Outcome& outcome, Ordinate ordinate, int last_heel);

/// These three need the booklet.
ChartSpec reed_diagram_of_all_cases(const Outcome& outcome, Ordinate ordinate, int last_heel);
ChartSpec method_chart(const Outcome& outcome);
ChartSpec method_error_chart(const Outcome& outcome);

ChartSpec trim_chart(const Outcome& outcome);

/// The criterion at `row` of the verdicts, drawn on the curve of the side that governs.
ChartSpec criterion_chart(const Outcome& outcome, std::size_t row);

}  // namespace demihull::ui
