#pragma once

#include "geometry/repair/surface.hpp"

// These functions mend a surface where its faces should meet in pairs and do not.

namespace demihull {

/// Joins open edges that lie within `tolerance` of each other, whether or not their corners
/// correspond. Returns whether any did.
bool close_cracks(Surface& surface, double tolerance);

/// Drops bulkheads and flaps: the flat or inner sheets that make three or more faces meet along an
/// edge. Returns them.
/// A sheet that is more than `largest_share` of the whole area is kept.
std::vector<Mesh> drop_attached_sheets(Surface& surface, double largest_share);

}  // namespace demihull
