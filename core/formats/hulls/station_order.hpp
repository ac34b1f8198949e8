#pragma once

#include "geometry/clip.hpp"

// These functions put the points that a table lists at one x into the order of a section's outline.

namespace demihull {

/// Drops the second side of a station that lists one side and then its mirror image.
void drop_second_side(Polyline& station);

/// Turns a station that lists starboard and port points in turn into one that goes right round.
/// Any other station is left as it is.
void join_pairs(Polyline& station);

/// Sorts a station's points from the keel up. Points at one height run on from the point below.
void sort_by_height(Polyline& station);

/// Returns the index at which a second section starts among the points, as it does at a step in the
/// hull. Both sections then run the same way. Returns 0 if the points are one section.
std::size_t second_section(Polyline& station);

}  // namespace demihull
