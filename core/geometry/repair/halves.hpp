#pragma once

#include "geometry/repair/repair.hpp"
#include "geometry/repair/surface.hpp"

namespace demihull {

/// Completes a surface that is one side of a hull or of a vessel, about y = 0, and returns whether
/// it was.
bool mirror_if_halved(Surface& surface, Halved halved, double tolerance);

}  // namespace demihull
