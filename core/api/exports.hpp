#pragma once

#include "geometry/lines_plan.hpp"
#include "vessel/vessel.hpp"

namespace demihull {

/// Of a vessel with a surface.
LinesPlan lines_plan_of(const Vessel& vessel);

/// By the file's suffix: the whole vessel as STL or OBJ, its lines plan as DXF, or the offsets of
/// one hull as CSV. Returns what the file leaves out. Throws InputError, also if it would replace
/// one of the design's own hull files.
std::vector<Warning> save_shape(const Vessel& vessel, const std::filesystem::path& file);

}  // namespace demihull
