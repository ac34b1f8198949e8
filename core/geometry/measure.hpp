#pragma once

#include "geometry/clip.hpp"

// Measurements on the closed surface of one hull, in metres.

namespace demihull {

/// The area of the cross-section at `x` that lies below the height `z`.
double section_area(const Mesh& hull, double x, double z);

/// The area above the water, seen from abeam.
double side_area(const Mesh& hull, const Plane& water);

/// The box round what is under water.
Box immersed_bounds(const Mesh& hull, const Plane& water);

}  // namespace demihull
