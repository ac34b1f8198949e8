#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "geometry/mesh.hpp"

namespace demihull {

/// Binary or text STL. Stored normals are ignored, and so are triangles with a repeated corner.
/// Throws InputError, with `place` and the line where there is one.
Mesh parse_stl(std::string_view bytes, const std::string& place);

/// Writes binary STL. Throws InputError if it cannot, or if the name does not end in ".stl".
void save_stl(const Mesh& mesh, const std::filesystem::path& file);

}  // namespace demihull
