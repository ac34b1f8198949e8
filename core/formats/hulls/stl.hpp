#pragma once

#include <string>
#include <string_view>

#include "geometry/mesh.hpp"

namespace demihull {

/// Binary or text STL, as it is but for its stored normals. Throws InputError, with `place` and the
/// line where there is one.
Mesh parse_stl(std::string_view bytes, const std::string& place);

/// Binary.
std::string stl_bytes(const Mesh& mesh);

}  // namespace demihull
