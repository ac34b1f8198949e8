#pragma once

#include <filesystem>

#include "formats/hulls/hull_formats.hpp"
#include "formats/hulls/imported_hull.hpp"

namespace demihull {

/// Reads a hull file, repairs it, and finds its parts and the way that it lies. Throws InputError,
/// with a key of [hull], for a file that cannot be read, a surface that cannot be closed, or a size
/// that no boat has.
ImportedHull load_hull(const std::filesystem::path& file, const ImportOptions& options = {});

/// Does as load_hull() with the bytes of the file, whose name gives only its format.
ImportedHull parse_hull(std::string bytes, const std::filesystem::path& file,
                        const ImportOptions& options = {});

}  // namespace demihull
