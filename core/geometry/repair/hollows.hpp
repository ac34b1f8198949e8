#pragma once

#include "geometry/mesh.hpp"

// These functions change the top of a closed hull, where the user asks for that or the draft calls
// for it. z is up.

namespace demihull {

/// Returns a closed hull with a lid across the rim of each hollow that is open from above, such as
/// a cockpit or the inside of a skin. What stands up out of a hollow becomes a body of its own.
std::vector<Mesh> decked_over(const Mesh& hull);

/// Returns a closed hull with its flat top raised by `height` metres on upright walls. Faces within
/// `tolerance` of the highest point are the top.
Mesh with_topsides(const Mesh& hull, double height, double tolerance);

}  // namespace demihull
