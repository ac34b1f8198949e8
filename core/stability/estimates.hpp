#pragma once

// The textbook formulas, as in K. Oludi and B. G. Nwoka, "Intact stability analysis of a catamaran
// vessel" (2024), whose equation numbers these are. SI, with heels in degrees.

namespace demihull {

/// Equation 1. It holds while the waterplane hardly changes.
double small_angle_lever(double gm, double heel);

/// Equation 7. It holds until a bilge leaves the water or a deck edge enters it. NaN from 90°.
double wall_sided_lever(double gm, double bm, double heel);

/// One hull that has no lines yet.
struct HullProportions {
    double length = 0;
    double beam = 0;
    double draft = 0;                   ///< from its keel
    double block_coefficient = 0;       // δ
    double waterplane_coefficient = 0;  // α
};

struct NoLinesEstimates {
    double waterplane_inertia = 0;  ///< equation 4, about the hull's own centreline
    double kb = 0;                  ///< equation 5, from its keel
    double bm_longitudinal = 0;     ///< equation 10
};

NoLinesEstimates estimate_without_lines(const HullProportions& hull);

}  // namespace demihull
