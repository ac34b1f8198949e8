#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "geometry/mesh.hpp"

namespace demihull {

using Face = std::array<std::uint32_t, 3>;

/// A mesh whose triangles share their corners by number.
struct Surface {
    std::vector<Vec3> points;
    std::vector<Face> faces;

    /// Returns the surface of a mesh. Corners with equal coordinates become one point.
    static Surface of(const Mesh& mesh);

    Triangle triangle(const Face& face) const {
        return {points[face[0]], points[face[1]], points[face[2]]};
    }
    double area(const Face& face) const { return length(area_vector(triangle(face))); }
    Mesh mesh() const;

    /// Drops faces with a repeated corner, and all but one of those on the same three corners.
    /// Returns how many went.
    std::size_t drop_repeats();
};

/// One side of one face.
struct EdgeUse {
    std::uint32_t low = 0;  ///< The lower of the numbers of the edge's two end points.
    std::uint32_t high = 0;
    std::uint32_t face = 0;
    bool rising = false;  ///< Whether the face runs from `low` to `high`.

    auto operator<=>(const EdgeUse&) const = default;
};

/// The faces on each edge of a surface.
class Edges {
public:
    explicit Edges(const std::vector<Face>& faces);

    std::size_t size() const { return starts_.size() - 1; }
    std::span<const EdgeUse> operator[](std::size_t edge) const {
        return std::span(uses_).subspan(starts_[edge], starts_[edge + 1] - starts_[edge]);
    }
    /// Returns the edges that have only one face.
    std::vector<EdgeUse> rim() const;
    /// Returns whether every edge has two faces.
    bool paired() const;
    /// Returns whether any edge has more than two faces.
    bool branch() const;

private:
    std::vector<EdgeUse> uses_;
    std::vector<std::uint32_t> starts_;
};

/// Faces that are joined across edges of two faces only.
struct Patches {
    std::uint32_t count = 0;
    std::vector<std::uint32_t> of_face;
    /// Whether each face must be turned over to agree with the first face of its patch.
    std::vector<bool> reversed;
};

/// Returns the patches. If `joins` is given, a patch also ends at an edge for which it is false.
Patches patches_of(std::size_t face_count, const Edges& edges,
                   const std::function<bool(const EdgeUse&, const EdgeUse&)>& joins = {});

/// Takes the chosen patches out of the surface, and returns them.
std::vector<Mesh> take_patches(Surface& surface, const Patches& patches,
                               const std::function<bool(std::size_t)>& is_chosen);

}  // namespace demihull
