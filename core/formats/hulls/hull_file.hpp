#pragma once

#include <filesystem>

#include "demihull/results.hpp"
#include "formats/hulls/shape_file.hpp"
#include "geometry/lobes.hpp"

namespace demihull {

struct ImportedHull {
    Mesh mesh;  ///< closed and facing outwards, in metres, in the vessel's axes
    std::vector<Warning> warnings{};  ///< each repair and each guess
    FileUnit unit = FileUnit::Metre;  ///< as it was read
    std::string axes{};
    FileHolds holds = FileHolds::Hull;
    Lobes lobes{};  ///< of a whole vessel
};

/// Throws InputError, with a key of [hull], for a file that cannot be read, a surface that cannot
/// be closed, or a size that no boat has.
ImportedHull load_hull(const std::filesystem::path& file, const ImportOptions& options = {});
/// The same of the file's bytes.
ImportedHull parse_hull(std::string bytes, const std::filesystem::path& file,
                        const ImportOptions& options = {});

}  // namespace demihull
