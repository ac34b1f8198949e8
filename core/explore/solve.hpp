#pragma once

#include "explore/probe.hpp"

namespace demihull {

struct Solution {
    /// The solution, if there is one. If there are several, it is the one nearest to the
    /// parameter's present value.
    std::optional<double> setting;
    /// The values "solution", "achieved", "reach_low" and "reach_high", and the table "search".
    Results results;
};

/// Finds the value of a parameter at which the probe's first figure equals `target`. `between` is
/// as in SolveOptions. A jump of the figure across the target does not count as a solution. Throws
/// InputError for a parameter that cannot be varied, or for invalid ends.
Solution solve_for(const Probe& probe, const std::string& parameter, double target,
                   const std::vector<double>& between = {}, const Watch& watch = {});

}  // namespace demihull
