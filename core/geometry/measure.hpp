#pragma once

#include "geometry/clip.hpp"

// Measurements on the closed surface of one hull, in metres.

namespace demihull {

/// The area of the cross-section at `x` that lies below the height `z`.
double section_area(const Mesh& hull, double x, double z);

/// The same of a section that is already cut.
double section_area(const std::vector<Polyline>& section, double z);

/// Returns the area of all the triangles.
double surface_area(const Mesh& mesh);

/// What is above the water, seen from abeam.
struct SideProfile {
    double area = 0;
    double height = 0;  ///< of its centre above the water

    /// Returns this profile and another that does not overlap it, together.
    SideProfile with(const SideProfile& other) const {
        const double sum = area + other.area;
        return other.area > 0 ? SideProfile{sum, (area * height + other.area * other.height) / sum}
                              : *this;
    }
};

SideProfile side_profile(const Mesh& hull, const Plane& water);

/// What is seen from above; any ledge under an overhang counts again.
double plan_area(const Mesh& hull);

/// The box round what is under water.
Box immersed_bounds(const Mesh& hull, const Plane& water);

}  // namespace demihull
