#include "capsize/trip.hpp"

#include <algorithm>

#include "demihull/results.hpp"
#include "numerics/constants.hpp"

namespace demihull {

Vec3 TripAxis::fall() const {
    const Vec3 along = other_point - lee_point;
    return Vec3{along.y, -along.x, 0} / std::copysign(std::hypot(along.x, along.y), along.y);
}

double TripAxis::angle() const {
    return degrees(std::atan2(fall().x, -fall().y));
}

double TripAxis::lever_from(const Vec3& point) const {
    return dot(lee_point - point, fall());
}

double Trip::resolved_sail_couple() const {
    const double angle = radians(sail_force_angle);
    const Vec3 force{std::cos(angle),
                     std::copysign(std::sin(angle), axis.lee_point.y - axis.other_point.y), 0};
    return sail_couple * dot(force, axis.fall());
}

double Trip::inertial_couple(double stopping_time) const {
    return mass * speed_lost / stopping_time * gravity_height * axis.fall().x;
}

double Trip::ratio(double resisting_couple, double stopping_time) const {
    const double overturning = resolved_sail_couple() + inertial_couple(stopping_time);
    return overturning > 0 ? resisting_couple / overturning : no_value;
}

double Trip::shortest_stop(double resisting_couple) const {
    const double spare = resisting_couple - resolved_sail_couple();
    return spare > 0 ? std::max(inertial_couple(1) / spare, 0.0) : no_value;
}

}  // namespace demihull
