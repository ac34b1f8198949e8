#pragma once

#include <memory>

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
    double product_of_inertia = 0;
};

class FacetTree;
struct PlacedHull;

/// A closed surface, prepared for cutting with many planes. The integrals are exact for the mesh.
class Solid {
public:
    /// `symmetric` promises that it is its own image in the centreplane.
    explicit Solid(Mesh surface, bool symmetric = false);
    /// Hulls that do not overlap, each made from a mesh, with their mirror images. It shares their
    /// trees.
    Solid(const std::vector<PlacedHull>& hulls, bool symmetric);

    const Mesh& mesh() const { return mesh_; }
    const Box& box() const { return box_; }
    double volume() const { return volume_; }
    bool symmetric() const { return symmetric_; }

    /// `level` is the height of the water above the vessel's origin, along attitude.up.
    Immersion immerse(const Attitude& attitude, double level) const;

    /// Levels at which it is certainly dry and certainly submerged.
    std::array<double, 2> level_limits(const Attitude& attitude) const;

    /// As slice() of its mesh.
    std::vector<Polyline> slice(const Plane& plane) const;
    /// The least of dot(direction, point).
    double lowest_along(const Vec3& direction) const;

private:
    // A tree's surface, moved to `origin` and then perhaps mirrored.
    struct Part {
        std::shared_ptr<const FacetTree> tree;
        Vec3 origin;
        bool is_image = false;
        std::size_t first = 0;  // of its triangles in the mesh

        // A direction, to or from the tree's axes.
        Vec3 turned(const Vec3& vector) const { return is_image ? mirrored(vector) : vector; }
    };

    Mesh mesh_;
    Box box_;
    double volume_ = 0;
    bool symmetric_;
    std::vector<Part> parts_;
};

}  // namespace demihull
