#pragma once

#include "seakeeping/strip_theory.hpp"

// This file follows V. Dyachkov and J. Makov, "Seakeeping of a fast displacement catamaran",
// Transport 20(1), 2005. Their pitch is positive bow up, and Demihull's bow down.
// docs/validation.md lists where the code differs from the print.

namespace demihull {

/// Above this Froude number the paper adds the hull's lift, and equation (9) replaces (7).
inline constexpr double least_lifting_froude_number = 0.3;

/// HullLift holds the coefficients of equation (10), for one hull.
struct HullLift {
    double lift_slope = 0;       ///< The lift slope C_z^α is per radian.
    double moment_slope = 0;     ///< The moment slope C_m^α is per radian.
    double pressure_centre = 0;  ///< C_d is in half lengths forward of G.

    bool operator==(const HullLift&) const = default;
};

/// Returns the coefficients by slender-body theory (Newman, 1977), for a transom `x` metres forward
/// of G. The lift is ρU²α times the added area πB²/8 of a plate of the transom's waterline breadth
/// B, and acts at the transom:
///     C_z^α = πB² / (8S),   C_d = 2x / L,   C_m^α = C_d C_z^α.
/// The length L in metres and the waterplane area S in m² are one hull's, and are positive. These
/// coefficients are Demihull's substitute for the paper's figures 2 to 4.
HullLift slender_body_lift(double transom_breadth, double x, double length, double waterplane_area);

/// Returns the first hull's deadrise β_k in radians, as defined below equation (8): the mean at
/// stations 1, 5, 10, 15 and 19 of 20, weighted by breadth. By Demihull's own rule a station has
/// the deadrise of the hard-chined section with its breadth B, draft T and area A:
///     tan β = 4 (BT - A) / B².
double mean_deadrise(const WettedHulls& wetted);

/// DyachkovMakov gives heave and pitch by equations (1) to (10), which are written for head seas.
class DyachkovMakov {
public:
    /// `strips` must outlive this object. `lift` must be all zero at or below
    /// least_lifting_froude_number.
    DyachkovMakov(const WettedHulls& wetted, const StripTheory& strips, const HullLift& lift);

    /// Replaces the heave and pitch rows of `forces` by the paper's, without the vessel's own
    /// inertia.
    void replace_symmetric(Forces& forces, const Encounter& wave) const;

private:
    const StripTheory* strips_;
    std::vector<double> interference_;  ///< Each strip gains this added area, in m².
    Forces restoring_;
    HullLift lift_;
    /// This is S (1 - sin β_k) of equation (10) in m², summed over the hulls.
    double lifting_area_ = 0;
};

}  // namespace demihull
