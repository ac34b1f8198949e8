#pragma once

#include <string>
#include <string_view>

#include "geometry/mesh.hpp"

namespace demihull {

/// Reads the triangles of a binary or text STL file, without repair, and ignores its stored
/// normals. Throws InputError, with `place` and the line where there is one.
Mesh parse_stl(std::string_view bytes, const std::string& place);

/// Reads an STL file as the overload above does, and adds a note if bytes after its last triangle
/// were left out.
Mesh parse_stl(std::string_view bytes, const std::string& place, std::vector<std::string>& notes);

/// Returns the mesh as a binary STL file.
std::string stl_bytes(const Mesh& mesh);

}  // namespace demihull
