#pragma once

#include "geometry/mesh.hpp"

namespace demihull {

/// Returns the surface of the volume that is inside any of the closed `parts` and none of the
/// `cutters`. Throws InputError if one of them passes through itself where it meets another.
Mesh combined(const std::vector<Mesh>& parts, const std::vector<Mesh>& cutters = {});

}  // namespace demihull
