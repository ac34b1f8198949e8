#pragma once

#include "stability/free_roll.hpp"
#include "vessel/views.hpp"

namespace demihull {

/// A vessel with a surface as a class sees it, with its G moved straight up or down.
struct Demonstration {
    SectionView view;
    LeverCurve levers;      ///< exact, from -180° to 180°
    LeverCurve wall_sided;  ///< by that formula, from -80° to 80°
    Vec3 metacentre;        ///< upright
    double gm = 0;
    /// The water adds a fifth to the inertia, and damps a tenth of critically: nominal figures.
    Roller roller;

    /// Between two whole degrees too. Nothing where there is no equilibrium.
    std::optional<Pose> pose_at(double heel) const;
};

/// Nothing if the vessel would then go end over end.
std::optional<Demonstration> demonstrate(Vessel vessel, double rise_of_g);

/// Held at this heel, in degrees, and at this trim or else free to trim. Nothing where it then has
/// no equilibrium.
std::optional<Flotation> float_at(const Vessel& vessel, const RightingCurve& curve, double heel,
                                  std::optional<double> trim);

}  // namespace demihull
