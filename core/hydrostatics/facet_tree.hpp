#pragma once

#include <cstdint>

#include "hydrostatics/solid.hpp"
#include "numerics/vectorised.hpp"

namespace demihull {

/// Integrals over what is under water, taken about an apex on the water plane.
struct WetSums {
    double area = 0;
    double volume = 0;
    Vec3 moment;  ///< of the volume
    /// Of 1, x, y, x², y² and xy over the waterplane, in level axes.
    std::array<double, 6> plane{};
};

/// The triangles of a closed surface in a tree of boxes, eight to a branch.
///
/// Each wet triangle adds a tetrahedron to an apex on the water plane, so the waterplane itself
/// adds nothing. Every box holds those sums for its triangles, and only the ones near the waterline
/// are visited.
class FacetTree {
public:
    explicit FacetTree(const Mesh& mesh);

    /// The water plane passes through `apex`.
    WetSums sums_below(Attitude attitude, Vec3 apex) const;
    /// The places in the mesh of all the triangles that meet the plane, and of some that are near.
    std::vector<std::uint32_t> near(const Plane& plane) const;
    /// The least of dot(direction, point).
    double lowest_along(const Vec3& direction) const;

    struct VectorLanes {
        Lanes x{};
        Lanes y{};
        Lanes z{};

        Vec3 at(std::size_t lane) const { return {x[lane], y[lane], z[lane]}; }
        void add(std::size_t lane, const Vec3& vector) {
            x[lane] += vector.x;
            y[lane] += vector.y;
            z[lane] += vector.z;
        }
    };

    /// With area vector A and centroid c, taken from the middle of the tree: the sums of |A|, A.c,
    /// and the three parts each of A, (A.c) c, A.x c, A.y c and A.z c.
    using StoredSums = std::array<Lanes, 17>;

    /// The children of branch i are branches 8i to 8i + 7 of the next level or, from the last
    /// level, those leaves.
    struct Branch {
        VectorLanes centres;
        VectorLanes half_sizes;
        StoredSums sums{};
        std::size_t count = 0;
    };

    /// The spare lanes of the last leaf hold a point of the surface, which has no area.
    struct Leaf {
        std::array<VectorLanes, 3> corners;
        Lanes areas{};
    };

private:
    template <class VisitBranch, class VisitLeaf>
    void walk(VisitBranch wanted_children, VisitLeaf visit) const;

    Vec3 middle_;
    double rounding_ = 0;
    std::vector<std::uint32_t> order_;  // the place in the mesh of each triangle of the leaves
    std::vector<std::vector<Branch>> levels_;  // from the root
    std::vector<Leaf> leaves_;
};

}  // namespace demihull
