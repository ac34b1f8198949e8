#pragma once

#include <vector>

#include "hydrostatics/solid.hpp"

namespace demihull {

/// The hydrostatics of one hull, upright and level, at one draft. Units are SI, and heights are
/// above the baseline.
struct HullLevel {
    double draft = 0;
    double volume = 0;
    double kb = 0;
    double inertia = 0;  ///< The waterplane's second moment about its own fore-and-aft axis.
    double tcb = 0;      ///< The distance of B outboard of the hull's centreline.
};

/// A hull that is known only by a table, which is interpolated linearly between its rows.
class HullCurves {
public:
    /// There must be at least two levels, which rise in draft and in volume from a volume of zero.
    explicit HullCurves(std::vector<HullLevel> levels);

    const HullLevel& keel() const { return levels_.front(); }
    const HullLevel& top() const { return levels_.back(); }

    /// Returns the hydrostatics at a draft. Above the top of the table the volume is extrapolated,
    /// so that a search can tell which way to go, but kb and the inertia are NaN.
    HullLevel at(double draft) const;
    /// Returns the waterplane area, as the slope of the volume against the draft. At a row of the
    /// table it is the mean of the slopes on either side.
    double waterplane_area(double draft) const;
    /// Returns the draft at which the hull displaces `volume`, which must be within the table.
    double draft_for(double volume) const;

private:
    std::vector<HullLevel> levels_;
};

/// Returns the immersion of two such hulls `spacing` apart, or of one hull if `spacing` is 0. The
/// curves say nothing of the length, so the centres are at x = 0, and the wetted area and the
/// longitudinal inertia are NaN.
Immersion immersion_from_curves(const HullCurves& curves, double spacing, double draft);

}  // namespace demihull
