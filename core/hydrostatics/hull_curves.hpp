#pragma once

#include <vector>

#include "hydrostatics/solid.hpp"

namespace demihull {

/// One hull, upright and level, at one draft. SI, with heights from the baseline.
struct HullLevel {
    double draft = 0;
    double volume = 0;
    double kb = 0;
    double inertia = 0;  ///< of its waterplane, about that plane's own fore-and-aft axis
    double tcb = 0;      ///< from its centreline, outboard
};

/// A hull that is known only by a table, read along straight lines between the rows.
class HullCurves {
public:
    /// At least two, rising in draft and volume from no volume.
    explicit HullCurves(std::vector<HullLevel> levels);

    const HullLevel& keel() const { return levels_.front(); }
    const HullLevel& top() const { return levels_.back(); }

    /// Above the top the volume goes on growing, so that a search can tell which way to go, but
    /// the rest is NaN.
    HullLevel at(double draft) const;
    /// The slope of the volume; at a row, the mean of the slopes on either side.
    double waterplane_area(double draft) const;
    /// `volume` is within the table.
    double draft_for(double volume) const;

private:
    std::vector<HullLevel> levels_;
};

/// Of two such hulls `spacing` apart, or of one if that is 0. Curves say nothing of the length, so
/// the centres are at x = 0, and the wetted area and the longitudinal inertia are NaN.
Immersion immersion_from_curves(const HullCurves& curves, double spacing, double draft);

}  // namespace demihull
