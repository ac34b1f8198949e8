#pragma once

#include "formats/hulls/lofted_hull.hpp"

namespace demihull {

/// Gives `hull` the surface through a table's points. Those of a station share their x. They are
/// half-breadths to either side, or go right round each section. Throws InputError.
void loft_points(LoftedHull& hull, std::vector<Vec3> points);

}  // namespace demihull
