#pragma once

// These are the textbook formulas, with the equation numbers of K. Oludi and B. G. Nwoka, "Intact
// stability analysis of a catamaran vessel" (2024). Units are SI, with heels in degrees.

namespace demihull {

/// Returns GZ = GM sin(heel) (equation 1), which holds while the waterplane hardly changes.
double small_angle_lever(double gm, double heel);

/// Returns GZ by the wall-sided formula (equation 7), which holds until a bilge leaves the water or
/// a deck edge enters it. Returns NaN from 90° on.
double wall_sided_lever(double gm, double bm, double heel);

/// One hull that has no lines yet.
struct HullProportions {
    double length = 0;
    double beam = 0;
    double draft = 0;                   ///< The draft above the hull's keel.
    double block_coefficient = 0;       // δ
    double waterplane_coefficient = 0;  // α
};

struct NoLinesEstimates {
    double waterplane_inertia = 0;  ///< The inertia about the hull's own centreline (equation 4).
    double kb = 0;                  ///< The height of B above the hull's keel (equation 5).
    double bm_longitudinal = 0;     ///< The longitudinal BM (equation 10).
};

NoLinesEstimates estimate_without_lines(const HullProportions& hull);

}  // namespace demihull
