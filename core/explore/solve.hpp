#pragma once

#include "explore/probe.hpp"

namespace demihull {

struct Solution {
    /// Of several, the one nearest to the parameter's present value.
    std::optional<double> setting;
    /// "solution", "achieved", "reach_low" and "reach_high", and the table "search".
    Results results;
};

/// The value of a parameter that gives the probe's first figure as `target`. `between` is as in
/// SolveOptions. A step of the result across the target is no solution. Throws InputError.
Solution solve_for(const Probe& probe, const std::string& parameter, double target,
                   const std::vector<double>& between = {}, const Watch& watch = {});

}  // namespace demihull
