#pragma once

#include <numbers>

namespace demihull {

inline constexpr double pi = std::numbers::pi;
inline constexpr double gravity = 9.81;               // m/s2
inline constexpr double sea_water_density = 1025;     // kg/m3
inline constexpr double air_density = 1.225;          // kg/m3
inline constexpr double foot = 0.3048;                // m
inline constexpr double inch = 0.0254;                // m
inline constexpr double nautical_mile = 1852;         // m
inline constexpr double knot = nautical_mile / 3600;  // m/s
inline constexpr double kilowatt_hour = 3.6e6;        // J

constexpr double radians(double angle_in_degrees) {
    return angle_in_degrees * pi / 180;
}
constexpr double degrees(double angle_in_radians) {
    return angle_in_radians * 180 / pi;
}
constexpr double square(double value) {
    return value * value;
}

}  // namespace demihull
