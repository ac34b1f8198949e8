#pragma once

#include <string>
#include <string_view>

#include "geometry/mesh.hpp"

namespace demihull {

/// The faces of a Wavefront OBJ file, of any number of corners. Throws InputError, with `place` and
/// the line.
Mesh parse_obj(std::string_view text, const std::string& place);

std::string obj_text(const Mesh& mesh);

}  // namespace demihull
