#pragma once

#include <string>

#include "geometry/lines_plan.hpp"

namespace demihull {

/// One hull as the points of 61 stations, in metres, which parse_offsets() reads back:
/// half-breadths, or whole sections if it is not symmetric.
std::string offsets_text(const Mesh& hull);

/// The profile, with the plan below it and the body plan beside it, in metres. DXF release 12, with
/// a layer for each kind of line.
std::string dxf_text(const LinesPlan& plan);

}  // namespace demihull
