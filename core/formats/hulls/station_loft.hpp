#pragma once

#include "formats/hulls/lofted_hull.hpp"
#include "geometry/loft.hpp"

namespace demihull {

/// Gives `hull` the surface through a table's points. Those of a station share their x. They are
/// half-breadths to either side, or go right round each section. Two sections in a row at one x
/// make a step. Throws InputError.
void loft_points(LoftedHull& hull, std::vector<Vec3> points);

/// Gives `hull` the surface through half-sections that are already as loft() needs them. Throws
/// InputError if one crosses itself.
void loft_lines(LoftedHull& hull, const std::vector<Polyline>& stations, Faceting faceting);

}  // namespace demihull
