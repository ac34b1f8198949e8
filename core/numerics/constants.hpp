#pragma once

#include <numbers>

namespace demihull {

inline constexpr double pi = std::numbers::pi;
/// Gravity, in m/s², is the customary rounding of the standard 9.80665.
inline constexpr double gravity = 9.81;
/// Sea water has this customary density, in kg/m³.
inline constexpr double sea_water_density = 1025;
/// Air has this density in kg/m³, at sea level in the International Standard Atmosphere.
inline constexpr double air_density = 1.225;
/// The foot, the inch and the nautical mile are exact, in metres.
inline constexpr double foot = 0.3048;
inline constexpr double inch = 0.0254;
inline constexpr double nautical_mile = 1852;
/// The knot is in m/s.
inline constexpr double knot = nautical_mile / 3600;
/// The kilowatt hour is in joules.
inline constexpr double kilowatt_hour = 3.6e6;

/// Returns an angle in degrees as radians.
constexpr double radians(double angle_in_degrees) {
    return angle_in_degrees * pi / 180;
}
/// Returns an angle in radians as degrees.
constexpr double degrees(double angle_in_radians) {
    return angle_in_radians * 180 / pi;
}
constexpr double square(double value) {
    return value * value;
}

}  // namespace demihull
