#pragma once

#include <filesystem>

#include "demihull/results.hpp"
#include "design/design.hpp"
#include "geometry/lobes.hpp"

namespace demihull {

/// What the user has said of a hull file. The rest is worked out, and reported.
struct ImportOptions {
    std::optional<FileUnit> unit{};
    std::optional<std::string> axes{};
    std::optional<FileHolds> holds{};

    bool operator==(const ImportOptions&) const = default;
};

struct ImportedHull {
    Mesh mesh;  ///< closed and facing outwards, in metres, in the vessel's axes
    std::vector<Warning> warnings{};  ///< each repair and each guess
    FileUnit unit = FileUnit::Metre;  ///< as it was read
    std::string axes{};
    FileHolds holds = FileHolds::Hull;
    Lobes lobes{};  ///< of a whole vessel
};

/// Whether the name is that of a hull in a format that load_hull() reads.
bool is_hull_file(const std::filesystem::path& file);
/// "*.stl *.obj …"
std::string hull_file_patterns();

/// Throws InputError, with a key of [hull], for a file that cannot be read, a surface that cannot
/// be closed, or a size that no boat has.
ImportedHull load_hull(const std::filesystem::path& file, const ImportOptions& options = {});
/// The same of the file's bytes.
ImportedHull parse_hull(std::string bytes, const std::filesystem::path& file,
                        const ImportOptions& options = {});

}  // namespace demihull
