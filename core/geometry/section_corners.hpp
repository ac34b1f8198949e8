#pragma once

#include "geometry/clip.hpp"

// Finds the chines and knuckles that two neighbouring stations share, whatever other points each
// has. A station is a line in y and z that runs anticlockwise, with y to the right and z up.

namespace demihull {

/// The index of one corner among the points of each of two stations.
struct CornerPair {
    std::size_t aft = 0;
    std::size_t fore = 0;
};

/// Returns the corners that correspond, in order along both stations. An end of an open station
/// counts as a corner if a flat bottom or deck joins it to the centreplane at an angle.
std::vector<CornerPair> matching_corners(const Polyline& aft, const Polyline& fore);

/// Returns whether stations of equally many points have their chines at different indices, so that
/// joining them point to point would cut the chines off.
bool chines_misplaced(const Polyline& aft, const Polyline& fore);

/// Returns whether all the points lie on the line between the first and the last.
bool is_straight(const Polyline& stretch);

}  // namespace demihull
