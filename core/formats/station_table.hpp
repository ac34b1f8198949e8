#pragma once

#include <string>
#include <string_view>

#include "geometry/clip.hpp"

namespace demihull {

/// Reads a table of points with the columns x, y and z. y is a half-breadth, and the points of a
/// station share their x and follow each other round it. Gives the stations from aft, each from the
/// keel up. Throws InputError, with `place` and the line.
std::vector<Polyline> parse_station_table(std::string_view text, const std::string& place);

}  // namespace demihull
