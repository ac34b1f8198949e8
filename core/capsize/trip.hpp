#pragma once

#include "geometry/vector.hpp"

namespace demihull {

// J. Sans, "Stability of multihulls" (2006): the lee bow stalls at speed, and the vessel turns over
// an oblique axis. He gives no formula for the inertial couple; here it is the mass times a steady
// deceleration, acting at G. SI, with angles in degrees.

/// A level line that crosses the hulls.
struct TripAxis {
    Vec3 lee_point;
    Vec3 other_point;  ///< not at the same y

    /// Level, at right angles to it, and forward.
    Vec3 fall() const;
    /// As in Heeling.
    double angle() const;
    /// The level distance to it; negative from a point that is ahead of it.
    double lever_from(const Vec3& point) const;
};

struct Trip {
    TripAxis axis;
    double mass = 0;
    double gravity_height = 0;  ///< above where the water holds the hull
    double speed_lost = 0;
    double sail_couple = 0;       ///< about that same place, before it is resolved
    double sail_force_angle = 0;  ///< from the bow, towards the lee hull

    /// These two are about the axis.
    double resolved_sail_couple() const;
    double inertial_couple(double stopping_time) const;

    /// Sans's closing inequality: the vessel stays up while this is above 1. NaN if nothing
    /// overturns it.
    double ratio(double resisting_couple, double stopping_time) const;
    /// Where that ratio is 1. NaN if the sails alone overturn the vessel.
    double shortest_stop(double resisting_couple) const;
};

}  // namespace demihull
