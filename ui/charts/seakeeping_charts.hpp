#pragma once

#include "ui/charts/chart_spec.hpp"

// The charts of the motions. Each takes an outcome that has what it shows.

namespace demihull::ui {

struct Outcome;

enum class Motion : std::uint8_t { Heave, Pitch, Roll };

/// These need the motions.
ChartSpec rao_chart(const Outcome& outcome);
ChartSpec phase_chart(const Outcome& outcome);
ChartSpec fin_effect_chart(const Outcome& outcome, Motion motion);
ChartSpec fin_reduction_chart(const Outcome& outcome);
ChartSpec regular_wetness_chart(const Outcome& outcome);

/// Needs the methods.
ChartSpec motion_method_chart(const Outcome& outcome, Motion motion);

/// These need the seaway.
ChartSpec wave_spectrum_chart(const Outcome& outcome);
ChartSpec angle_spectrum_chart(const Outcome& outcome);
ChartSpec acceleration_chart(const Outcome& outcome);
ChartSpec sickness_chart(const Outcome& outcome);
ChartSpec wetness_chart(const Outcome& outcome);
ChartSpec slam_chart(const Outcome& outcome);

/// What operability_chart() can show.
QStringList operability_measures();
/// Needs the operability.
ChartSpec operability_chart(const Outcome& outcome, int measure);

}  // namespace demihull::ui
