#pragma once

#include "geometry/mesh.hpp"

// These functions judge from a hull's shape which way it lies. x is along the hull, and z is up.

namespace demihull {

/// A surface whose asymmetry() across a plane is below this is symmetric but for its details.
inline constexpr double slight_asymmetry = 0.004;

/// Returns how far the surface is from its own image in each middle plane of its box: the greatest
/// of its odd moments of area, as a share of the box. It is zero across a plane of symmetry.
Vec3 asymmetry(const Mesh& mesh);

/// Returns the mean breadth of a closed hull near its fore end over that near its aft end. A stem
/// is narrower than a transom, so well above 1 the bow is probably at -x.
double bow_to_stern_breadth(const Mesh& hull);

/// Returns whether the sides of a closed hull mostly face upwards, as those of an upturned one do.
bool looks_upside_down(const Mesh& hull);

}  // namespace demihull
