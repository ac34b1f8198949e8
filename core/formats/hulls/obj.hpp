#pragma once

#include <string>
#include <string_view>

#include "geometry/mesh.hpp"

namespace demihull {

/// Returns the faces of a Wavefront OBJ file, of any number of corners. A quadrilateral that is not
/// flat stands for the ruled surface between its sides. Throws InputError, with `place` and the
/// line.
Mesh parse_obj(std::string_view text, const std::string& place);

std::string obj_text(const Mesh& mesh);

}  // namespace demihull
