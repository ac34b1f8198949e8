#pragma once

#include <string>

#include "geometry/lines_plan.hpp"

namespace demihull {

/// Returns a table of one hull's points on 61 stations, in metres, which parse_offsets() reads
/// back. It holds half-breadths, or whole sections if the hull is not symmetric.
std::string offsets_text(const Mesh& hull);

/// Returns a DXF (release 12) drawing in metres, with a layer for each kind of line. It shows the
/// profile, with the plan below it and the body plan beside it.
std::string dxf_text(const LinesPlan& plan);

}  // namespace demihull
