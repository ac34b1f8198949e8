#pragma once

#include <string>
#include <string_view>

#include "geometry/mesh.hpp"

namespace demihull {

/// Binary or text STL, as it is but for its stored normals. Throws InputError, with `place` and the
/// line where there is one.
Mesh parse_stl(std::string_view bytes, const std::string& place);

/// Reads an STL file likewise, and adds a note if bytes after its last triangle were left out.
Mesh parse_stl(std::string_view bytes, const std::string& place, std::vector<std::string>& notes);

/// Binary.
std::string stl_bytes(const Mesh& mesh);

}  // namespace demihull
