#pragma once

#include "seakeeping/strip_theory.hpp"

// V. Dyachkov and J. Makov, "Seakeeping of a fast displacement catamaran", Transport 20(1), 2005.
// docs/validation.md lists where this differs from the print.

namespace demihull {

/// Above this Froude number the paper adds the hull's lift.
inline constexpr double least_lifting_froude_number = 0.3;

/// The inputs of its equation (10), for one hull.
struct HullLift {
    double lift_slope = 0;       ///< C_z^α, per radian
    double moment_slope = 0;     ///< C_m^α, per radian
    double pressure_centre = 0;  ///< C_d: forward of G, in half lengths

    bool operator==(const HullLift&) const = default;
};

/// By slender-body theory, for a waterline of this breadth at a transom `x` metres forward of G.
/// These are not the paper's curves.
HullLift slender_body_lift(double transom_breadth, double x, double length, double waterplane_area);

/// In radians: the paper's mean of stations 1, 5, 10, 15 and 19, each taken as the hard-chined
/// section of the same breadth, draft and area.
double mean_deadrise(const WettedHulls& wetted);

/// Heave and pitch by the paper's equations (1) to (10). They are written for head seas.
class DyachkovMakov {
public:
    /// `strips` outlives this. `lift` is all zero at or below the lifting Froude number.
    DyachkovMakov(const WettedHulls& wetted, const StripTheory& strips, const HullLift& lift);

    /// Replaces the heave and pitch rows of `forces`.
    void replace_symmetric(Forces& forces, const Encounter& wave) const;

private:
    const StripTheory* strips_;
    std::vector<double> interference_;  // m2 of added mass, for each strip
    Forces restoring_;
    HullLift lift_;
    double lifting_area_ = 0;  // S (1 - sin β), of all the hulls that lift
};

}  // namespace demihull
