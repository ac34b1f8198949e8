#pragma once

#include <string_view>

#include "formats/hulls/lofted_hull.hpp"

namespace demihull {

/// Reads the displacing parts of a GHS geometry file. The file's x runs aft and its y to starboard;
/// the result has x forward from the same origin. Throws InputError, with `place` and the line.
LoftedHull parse_ghs(std::string_view text, const std::string& place, GivenUnit unit);

}  // namespace demihull
