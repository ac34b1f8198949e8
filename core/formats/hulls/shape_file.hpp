#pragma once

#include <filesystem>

#include "formats/hulls/import_options.hpp"
#include "formats/hulls/lofted_hull.hpp"

// These functions choose the reader of a hull file by the file's name.

namespace demihull {

/// Returns whether the name is that of a hull in a format that Demihull reads.
bool is_hull_file(const std::filesystem::path& file);

/// Returns whether the name is that of a polygon mesh, which may need repair.
bool is_surface_file(const std::filesystem::path& file);

/// Returns the patterns of the names of hull files: "*.stl *.obj …".
std::string hull_file_patterns();

/// Returns the unit that is `size` metres long, which must be one of FileUnit's.
FileUnit file_unit_of_size(double size);

/// Returns the shape in a file's bytes, in metres and in the file's own axes. Throws InputError.
LoftedHull read_shape(std::string bytes, const std::filesystem::path& file,
                      const ImportOptions& options);

}  // namespace demihull
