#pragma once

#include "results/builder.hpp"
#include "study/stability.hpp"

// What the results of every method for the righting curve share.

namespace demihull {

struct CurvePoint {
    double heel = 0;
    double gz = no_value;
    double trim = no_value;
};

void add_load_case(ResultsBuilder& out, const Vessel& vessel, const Stability& stability);

/// The method's own ranges, and the vessel's landmarks.
void add_ranges(ResultsBuilder& out, const Vessel& vessel, const Stability& stability,
                const StabilityRange& starboard, const StabilityRange& port);

/// `close` is the same curve, close enough to integrate.
Table gz_table(const Vessel& vessel, const std::vector<CurvePoint>& points,
               const LeverCurve& close);

}  // namespace demihull
