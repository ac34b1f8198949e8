#pragma once

#include "geometry/mesh.hpp"

namespace demihull {

/// The plane of the points whose distance along the unit vector `normal` is `offset`.
struct Plane {
    Vec3 normal{0, 0, 1};
    double offset = 0;

    /// Returns the signed distance of a point from the plane, which is negative below it.
    double height_of(const Vec3& point) const { return dot(normal, point) - offset; }
    std::array<double, 3> heights_of(const Triangle& t) const {
        return {height_of(t[0]), height_of(t[1]), height_of(t[2])};
    }
    Plane reversed() const { return {normal * -1, -offset}; }

    bool operator==(const Plane&) const = default;
};

inline Plane level_plane(double z) {
    return {{0, 0, 1}, z};
}
inline Plane station_plane(double x) {
    return {{1, 0, 0}, x};
}

/// The part of a triangle that lies below a plane.
struct ClippedTriangle {
    std::array<Vec3, 4> corners;
    std::size_t corner_count = 0;
    /// The edge along which the plane cuts the triangle. Round a solid these edges run
    /// anticlockwise, seen from above.
    std::optional<Edge> cut;

    template <class Visit>
    void for_each_triangle(Visit visit) const {
        for (std::size_t i = 2; i < corner_count; ++i) {
            visit(Triangle{corners[0], corners[i - 1], corners[i]});
        }
    }
};

/// Returns the part of a triangle below a plane, given the heights of its corners above that plane.
/// A corner at height zero counts as above. Both triangles on an edge, and both sides of a plane,
/// get exactly the same point for its crossing.
inline ClippedTriangle clip(const Triangle& triangle, const std::array<double, 3>& heights) {
    ClippedTriangle part;
    Edge cut;
    for (std::size_t i = 0; i < 3; ++i) {
        const std::size_t next = (i + 1) % 3;
        const bool below = heights[i] < 0;
        if (below) {
            part.corners[part.corner_count++] = triangle[i];
        }
        if (below != (heights[next] < 0)) {
            const std::size_t low = below ? i : next;
            const std::size_t high = below ? next : i;
            const Vec3 crossing =
                heights[high] == 0
                    ? triangle[high]
                    : (triangle[low] * heights[high] - triangle[high] * heights[low]) /
                          (heights[high] - heights[low]);
            part.corners[part.corner_count++] = crossing;
            (below ? cut.to : cut.from) = crossing;
            part.cut = cut;
        }
    }
    return part;
}

/// A line through consecutive points. A closed line repeats its first point at the end.
using Polyline = std::vector<Vec3>;

/// Returns the closed lines in which a plane cuts a closed surface. They run anticlockwise round
/// material, seen from the side that the normal points to.
std::vector<Polyline> slice(const Mesh& mesh, const Plane& plane);

/// Adds the edge along which a plane cuts a triangle, if it does. With loops_of(), this does the
/// work of slice() for a caller that knows which triangles to test.
inline void add_cut(std::vector<Edge>& cuts, const Triangle& triangle, const Plane& plane) {
    const std::array<double, 3> heights = plane.heights_of(triangle);
    if ((heights[0] < 0) != (heights[1] < 0) || (heights[1] < 0) != (heights[2] < 0)) {
        const std::optional<Edge> cut = clip(triangle, heights).cut;
        if (cut && cut->from != cut->to) {
            cuts.push_back(*cut);
        }
    }
}
/// Joins cut edges end to end into lines.
std::vector<Polyline> loops_of(std::vector<Edge> cuts);

/// Returns the stretches of a closed line that lie below a plane, or the whole line if it is all
/// below.
std::vector<Polyline> parts_below(const Polyline& loop, const Plane& plane);

/// Returns the stretches of a station's lines that lie to port of y = 0.
std::vector<Polyline> port_half(const std::vector<Polyline>& outline);

/// Returns the surface with its triangles divided so that none crosses the plane. A corner within
/// `tolerance` of the plane counts as on it, which avoids slivers.
Mesh split(const Mesh& mesh, const Plane& plane, double tolerance);

Box bounds(const std::vector<Polyline>& lines);

}  // namespace demihull
