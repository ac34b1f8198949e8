#pragma once

#include "explore/probe.hpp"

namespace demihull {

/// The table "sensitivity": the change in the probe's first figure as each parameter that counts is
/// lowered and raised by 5 % of its value, or of its usual span if its value is zero. The strongest
/// comes first, and those with no effect are left out. Throws InputError if there is no such
/// figure.
Results sensitivity_results(const Probe& probe, const Watch& watch = {});

}  // namespace demihull
