#pragma once

#include <filesystem>

#include "demihull/results.hpp"
#include "design/design.hpp"
#include "geometry/mesh.hpp"

namespace demihull {

struct ImportedHull {
    Mesh mesh;  ///< closed and facing outwards, in metres, in the file's axes
    std::vector<Warning> warnings;
};

/// Reads one hull from an STL surface (.stl) or a station table (.csv, .txt). Throws InputError
/// for a file that cannot be read, a surface that is not closed, or a size that no boat has.
ImportedHull load_hull(const std::filesystem::path& file, FileUnit unit);

}  // namespace demihull
