#pragma once

#include "geometry/vector.hpp"

namespace demihull {

// This is the trip of J. Sans, "Stability of multihulls" (2006): the lee bow stalls at speed, and
// the vessel turns over an oblique axis. Sans gives no formula for the inertial couple; here it is
// the mass times a steady deceleration, acting at G. Units are SI, with angles in degrees.

/// A level line that crosses the hulls.
struct TripAxis {
    Vec3 lee_point;
    Vec3 other_point;  ///< Its y must differ from that of `lee_point`.

    /// Returns the direction in which the vessel falls: the level unit vector at right angles to
    /// the axis that points forward.
    Vec3 fall() const;
    /// Returns the direction of the axis in degrees, as for Heeling::axis.
    double angle() const;
    /// Returns the level distance from a point to the axis, which is negative for a point ahead of
    /// the axis.
    double lever_from(const Vec3& point) const;
};

struct Trip {
    TripAxis axis;
    double mass = 0;
    double gravity_height = 0;  ///< The height of G above where the water's drag acts.
    double speed_lost = 0;
    double sail_couple = 0;  ///< The sails' couple about that depth, not yet resolved.
    /// The angle of the sail force from the bow, towards the lee hull.
    double sail_force_angle = 0;

    /// These return the sail couple and the inertial couple about the axis, in N·m.
    double resolved_sail_couple() const;
    double inertial_couple(double stopping_time) const;

    /// Returns the resisting couple divided by the overturning couple. By Sans's closing inequality
    /// the vessel stays up while this is above 1. Returns NaN if no couple overturns the vessel.
    double ratio(double resisting_couple, double stopping_time) const;
    /// Returns the stopping time, in seconds, at which ratio() is 1. Returns NaN if the sails alone
    /// overturn the vessel.
    double shortest_stop(double resisting_couple) const;
};

}  // namespace demihull
