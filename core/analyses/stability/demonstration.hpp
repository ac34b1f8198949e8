#pragma once

#include "stability/free_roll.hpp"
#include "vessel/views.hpp"

namespace demihull {

/// The classroom's view of a vessel with a surface, whose G has been moved straight up or down.
struct Demonstration {
    SectionView view;
    LeverCurve levers;      ///< The exact righting curve, from -180° to 180°.
    LeverCurve wall_sided;  ///< The curve by the wall-sided formula, from -80° to 80°.
    Vec3 metacentre;        ///< The transverse metacentre when upright.
    double gm = 0;
    /// The roll model, with nominal figures: an added inertia of 20 %, and 10 % of critical
    /// damping.
    Roller roller;

    /// Returns the pose at a heel, interpolated between whole degrees. Returns std::nullopt where
    /// there is no equilibrium.
    std::optional<Pose> pose_at(double heel) const;
};

/// Returns the demonstration with G raised by `rise_of_g` metres, or std::nullopt if the vessel
/// would then go end over end.
std::optional<Demonstration> demonstrate(Vessel vessel, double rise_of_g);

/// Returns the floating position at a heel, in degrees. The vessel is held at `trim`, in degrees,
/// or is free to trim if that is unset. Returns std::nullopt if it has no equilibrium.
std::optional<Flotation> float_at(const Vessel& vessel, const RightingCurve& curve, double heel,
                                  std::optional<double> trim);

}  // namespace demihull
