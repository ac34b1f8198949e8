#pragma once

#include "stability/righting_curve.hpp"

namespace demihull {

// Capsize about any level axis, from the exact buoyancy. Angles are in degrees, and an axis is as
// in Heeling.

/// A vessel in still water.
struct Afloat {
    std::shared_ptr<const Solid> solid;
    Loading loading;  ///< corrected for free surfaces in heel
    /// How much higher they put G in pitch, in m.
    double free_surface_in_pitch = 0;
    Flotation upright;  ///< these two follow from the rest
    Flotation rest;

    Loading loading_about(double axis) const;
    bool operator==(const Afloat& other) const {
        return solid == other.solid && loading == other.loading &&
               free_surface_in_pitch == other.free_surface_in_pitch;
    }
};

/// What the vessel opposes to being turned over about one axis.
struct CapsizeResistance {
    StabilityRange range{};
    /// The first whole degree at which it has no equilibrium, if that comes before GZ vanishes;
    /// otherwise NaN.
    double lost_at = 0;
    /// The most that G rises above B on the way, from rest: the energy to capsize over the weight.
    double rise = 0;
    /// At each whole degree, up to the capsize.
    LeverCurve levers;
};

/// Of a curve that was made with vessel.loading_about(axis).
CapsizeResistance capsize_resistance_along(const RightingCurve& curve, const Afloat& vessel,
                                           double axis);
/// With `held`, the vessel cannot twist about the other level axis.
CapsizeResistance capsize_resistance_about(const Afloat& vessel, double axis, bool held = false);

struct Direction {
    double axis = 0;
    /// Under a steady couple the vessel has time to twist.
    CapsizeResistance free{};
    /// Under a blow it has not.
    CapsizeResistance held{};
};

struct CapsizePolar {
    std::vector<Direction> directions;
    /// To the nearest degree, from 0 to 360: by the free moment, and by the held energy.
    Direction least_moment;
    Direction least_energy;
    bool symmetric = false;  ///< so that each of those has a mirror image
};

/// The weakest directions are sought all round, whichever `axes` are asked for. None give every
/// tenth degree from 0 to 350.
CapsizePolar capsize_polar_of(const Afloat& vessel, const std::vector<double>& axes);

/// The righting lever that the rule for large sailing multihulls allows in pitch: at the least of
/// the peak, the foredeck's immersion, and 10° from rest (France, Division 242, 242-5.05 V).
LeverPoint pitch_limit(const Afloat& vessel, const std::vector<Vec3>& foredeck);

}  // namespace demihull
