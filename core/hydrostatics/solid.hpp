#pragma once

#include <cstdint>

#include "geometry/clip.hpp"

namespace demihull {

/// How the vessel is turned: first heeled about an axis in its own plan, which is x unless it is
/// given, then trimmed about the level axis at right angles. The three level directions are given
/// in the vessel's axes.
struct Attitude {
    Vec3 forward{1, 0, 0};
    Vec3 port{0, 1, 0};
    Vec3 up{0, 0, 1};

    /// Radians: starboard down and bow down. `axis` turns from x towards y: about a right angle,
    /// "heel" is bow down.
    static Attitude of(double heel, double trim, double axis = 0);

    /// A vector in the vessel's axes, in level ones.
    Vec3 to_level(const Vec3& vector) const {
        return {dot(forward, vector), dot(port, vector), dot(up, vector)};
    }
};

/// What is under a water plane. SI; centres are in the vessel's axes.
struct Immersion {
    double volume = 0;
    Vec3 buoyancy_centre;  ///< meaningless with no volume
    double wetted_area = 0;
    double waterplane_area = 0;
    Vec3 flotation_centre;  ///< some point of the water plane, if the waterplane has no area
    /// Second moments of the waterplane about level axes through the centre of flotation.
    double transverse_inertia = 0;
    double longitudinal_inertia = 0;
};

/// A closed surface, prepared for cutting with many water planes.
///
/// The integrals are exact for the mesh. Each wet triangle adds a tetrahedron to an apex on the
/// water plane, so the waterplane itself adds nothing. A tree of boxes holds those sums for groups
/// of triangles, and only the triangles near the waterline are visited.
class Solid {
public:
    /// `symmetric` promises that it is its own image in the centreplane.
    explicit Solid(Mesh surface, bool symmetric = false);

    const Mesh& mesh() const { return mesh_; }
    const Box& box() const { return box_; }
    double volume() const { return volume_; }
    bool symmetric() const { return symmetric_; }

    /// `level` is the height of the water above the vessel's origin, along attitude.up.
    Immersion immerse(const Attitude& attitude, double level) const;

    /// Levels at which it is certainly dry and certainly submerged.
    std::array<double, 2> level_limits(const Attitude& attitude) const;

private:
    // Of triangles with area vector A and centroid c, c being taken from the middle of the box.
    struct Sums {
        double area = 0;
        Vec3 area_vector;
        double flux = 0;                   // A.c
        Vec3 flux_moment;                  // (A.c) c
        std::array<Vec3, 3> area_moments;  // A.x c, A.y c, A.z c

        void add(const Triangle& triangle, const Vec3& origin);
        void add(const Sums& other);
    };

    struct Node {
        Vec3 centre;
        Vec3 half_size;
        Sums sums;
        std::uint32_t first = 0;  // of its triangles
        std::uint32_t count = 0;
        std::uint32_t children = 0;  // the first of two; 0 for a leaf
    };

    struct Facet {
        Vec3 area_vector;
        double area = 0;
    };

    void build_tree();

    Mesh mesh_;
    Box box_;
    double volume_;
    bool symmetric_;
    std::vector<Node> nodes_;
    std::vector<Facet> facets_;  // one for each triangle
};

}  // namespace demihull
