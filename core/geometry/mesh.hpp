#pragma once

#include <algorithm>
#include <array>
#include <limits>
#include <optional>
#include <vector>

#include "geometry/vector.hpp"

namespace demihull {

/// Anticlockwise, seen from outside.
using Triangle = std::array<Vec3, 3>;

/// A surface. Neighbouring triangles meet in corners whose coordinates are exactly equal.
using Mesh = std::vector<Triangle>;

struct Box {
    static constexpr double far = std::numeric_limits<double>::infinity();

    Vec3 low{far, far, far};
    Vec3 high{-far, -far, -far};

    void include(const Vec3& point) {
        low = {std::min(low.x, point.x), std::min(low.y, point.y), std::min(low.z, point.z)};
        high = {std::max(high.x, point.x), std::max(high.y, point.y), std::max(high.z, point.z)};
    }
    /// Whether they overlap or touch.
    bool meets(const Box& other) const;
    Vec3 size() const { return high - low; }
    Vec3 centre() const { return (low + high) / 2; }
};

struct Edge {
    Vec3 from;
    Vec3 to;

    std::partial_ordering operator<=>(const Edge&) const = default;
};

/// Outward, and as long as the triangle is large.
inline Vec3 area_vector(const Triangle& t) {
    return cross(t[1] - t[0], t[2] - t[0]) / 2;
}
inline Vec3 centroid(const Triangle& t) {
    return (t[0] + t[1] + t[2]) / 3;
}

/// Adds the triangle unless two of its corners coincide.
void add_triangle(Mesh& mesh, const Vec3& a, const Vec3& b, const Vec3& c);

Box bounds(const Mesh& mesh);

/// Of a closed surface; negative if it is inside out.
double enclosed_volume(const Mesh& mesh);

/// How far the centre of its area is from that of its box, as a share of the box each way. It is
/// zero across a plane of symmetry.
Vec3 lopsidedness(const Mesh& mesh);

Mesh inside_out(Mesh mesh);
Mesh translated(Mesh mesh, const Vec3& shift);

/// The surface together with its image in the centreplane.
Mesh with_mirror_image(Mesh mesh);

/// The edges that no other triangle runs along in the opposite direction. A closed surface whose
/// triangles all face the same way has none.
std::vector<Edge> open_edges(const Mesh& mesh);

}  // namespace demihull
