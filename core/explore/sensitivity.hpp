#pragma once

#include "explore/probe.hpp"

namespace demihull {

/// Returns the table "sensitivity": the change in the probe's first figure as each parameter that
/// applies is lowered and raised by 5 % of its value, or of its usual span if its value is zero.
/// The strongest effect comes first, and parameters with no effect are left out. Throws InputError
/// if the design has no number for the figure.
Results sensitivity_results(const Probe& probe, const Watch& watch = {});

}  // namespace demihull
