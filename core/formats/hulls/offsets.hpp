#pragma once

#include <string_view>

#include "formats/hulls/lofted_hull.hpp"

namespace demihull {

/// A table of offsets, as x,y,z points, blocks of stations, a grid of waterlines, or FREE!ship's
/// text. Throws InputError, with `place` and the line.
LoftedHull parse_offsets(std::string_view text, const std::string& place, GivenUnit unit);

}  // namespace demihull
