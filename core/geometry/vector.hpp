#pragma once

#include <cmath>
#include <compare>

namespace demihull {

/// A point or a vector, in metres, with x forward, y to port and z up.
struct Vec3 {
    double x = 0;
    double y = 0;
    double z = 0;

    std::partial_ordering operator<=>(const Vec3&) const = default;
};

inline Vec3 operator+(const Vec3& a, const Vec3& b) {
    return {a.x + b.x, a.y + b.y, a.z + b.z};
}
inline Vec3 operator-(const Vec3& a, const Vec3& b) {
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}
inline Vec3 operator*(const Vec3& a, double k) {
    return {a.x * k, a.y * k, a.z * k};
}
inline Vec3 operator/(const Vec3& a, double k) {
    return {a.x / k, a.y / k, a.z / k};
}
inline Vec3& operator+=(Vec3& a, const Vec3& b) {
    return a = a + b;
}

inline double dot(const Vec3& a, const Vec3& b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}
inline double length(const Vec3& a) {
    return std::sqrt(dot(a, a));
}

inline Vec3 cross(const Vec3& a, const Vec3& b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/// Returns the mirror image of a point in the centreplane.
inline Vec3 mirrored(const Vec3& a) {
    return {a.x, -a.y, a.z};
}

}  // namespace demihull
