#pragma once

#include <functional>

#include "stability/righting_curve.hpp"

namespace demihull {

// These functions study capsize about any level axis, from the exact buoyancy. Angles are in
// degrees, and an axis is defined as for Heeling::axis.

/// A vessel in still water.
struct Afloat {
    std::shared_ptr<const Solid> solid;
    Loading loading;  ///< The loading, with G corrected for free surfaces in heel.
    /// The free-surface correction in pitch minus that in heel, in metres.
    double free_surface_in_pitch = 0;
    /// The positions upright and at rest. They follow from the members above, so operator== ignores
    /// them.
    Flotation upright;
    Flotation rest;

    Loading loading_about(double axis) const;
    bool operator==(const Afloat& other) const {
        return solid == other.solid && loading == other.loading &&
               free_surface_in_pitch == other.free_surface_in_pitch;
    }
};

/// The vessel's resistance to being capsized about one axis.
struct CapsizeResistance {
    StabilityRange range{};
    /// The first whole degree at which the vessel has no equilibrium, if that comes before GZ
    /// vanishes. Otherwise it is NaN.
    double lost_at = 0;
    /// The greatest rise of G relative to B between rest and the capsize, in metres. It equals the
    /// energy to capsize divided by the weight.
    double rise = 0;
    /// The righting lever at each whole degree, up to the capsize.
    LeverCurve levers;
};

/// Returns the resistance along a curve, which must have been made with vessel.loading_about(axis).
CapsizeResistance capsize_resistance_along(const RightingCurve& curve, const Afloat& vessel,
                                           double axis);
/// Returns the resistance about an axis. If `held` is true, the vessel cannot rotate about the
/// other level axis.
CapsizeResistance capsize_resistance_about(const Afloat& vessel, double axis, bool held = false);

struct Direction {
    double axis = 0;
    /// The resistance when the vessel is free to rotate about the other axis, as under a steady
    /// couple.
    CapsizeResistance free{};
    /// The resistance when that rotation is held, as under a sudden blow.
    CapsizeResistance held{};
};

struct CapsizePolar {
    std::vector<Direction> directions;
    /// The directions with the least free righting moment and with the least held energy to
    /// capsize. Their axes are to the nearest degree, from 0 to 360.
    Direction least_moment;
    Direction least_energy;
    bool symmetric = false;  ///< If true, each direction has an equally weak mirror image.
};

/// Returns the resistance about each of `axes`, or about every tenth degree from 0 to 350 if the
/// list is empty. The weakest directions are sought all round, whichever axes are listed.
/// `before_each` is called before each direction, and may throw to stop the work.
CapsizePolar capsize_polar_of(
    const Afloat& vessel, const std::vector<double>& axes,
    const std::function<void()>& before_each = [] {});

/// Returns the trim and the righting lever that the rule for large sailing multihulls allows in
/// pitch. The trim is the least of that at the peak, that at the foredeck's immersion, and 10° from
/// rest (France, Division 242, 242-5.05 V).
LeverPoint pitch_limit(const Afloat& vessel, const std::vector<Vec3>& foredeck);

}  // namespace demihull
