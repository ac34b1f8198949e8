#pragma once

#include "geometry/clip.hpp"

// These functions measure the closed surface of one hull, in metres.

namespace demihull {

/// Returns the area of the cross-section at `x` that lies below the height `z`.
double section_area(const Mesh& hull, double x, double z);

/// Returns the area below the height `z` of a section that is already cut.
double section_area(const std::vector<Polyline>& section, double z);

/// Returns the area of all the triangles.
double surface_area(const Mesh& mesh);

/// The part of a surface that is above the water, as seen from abeam.
struct SideProfile {
    double area = 0;
    double height = 0;  ///< The height of the area's centre above the water, in metres.

    /// Returns this profile and another that does not overlap it, together.
    SideProfile with(const SideProfile& other) const {
        const double sum = area + other.area;
        return other.area > 0 ? SideProfile{sum, (area * height + other.area * other.height) / sum}
                              : *this;
    }
};

SideProfile side_profile(const Mesh& hull, const Plane& water);

/// Returns the area as seen from above. A ledge under an overhang is counted as well as the
/// overhang.
double plan_area(const Mesh& hull);

/// Returns the box round the part of the surface that is under water.
Box immersed_bounds(const Mesh& hull, const Plane& water);

}  // namespace demihull
