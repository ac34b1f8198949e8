#pragma once

#include "ui/charts/chart_spec.hpp"

// These functions describe the charts of the motions. The outcome must have the part that the chart
// shows.

namespace demihull::ui {

struct Outcome;

enum class Motion : std::uint8_t { Heave, Pitch, Roll };

/// The next five charts need source::motions.
ChartSpec rao_chart(const Outcome& outcome);
ChartSpec phase_chart(const Outcome& outcome);
ChartSpec fin_effect_chart(const Outcome& outcome, Motion motion);
ChartSpec fin_reduction_chart(const Outcome& outcome);
ChartSpec regular_wetness_chart(const Outcome& outcome);

/// This chart needs source::methods.
ChartSpec motion_method_chart(const Outcome& outcome, Motion motion);

/// The next six charts need source::seaway.
ChartSpec wave_spectrum_chart(const Outcome& outcome);
ChartSpec angle_spectrum_chart(const Outcome& outcome);
ChartSpec acceleration_chart(const Outcome& outcome);
ChartSpec sickness_chart(const Outcome& outcome);
ChartSpec wetness_chart(const Outcome& outcome);
ChartSpec slam_chart(const Outcome& outcome);

/// Returns the names of the measures that operability_chart() can show.
QStringList operability_measures();
/// This chart needs source::operability. `measure` is an index into operability_measures().
ChartSpec operability_chart(const Outcome& outcome, int measure);

}  // namespace demihull::ui
