#pragma once

#include <filesystem>
#include <functional>

#include "formats/hulls/import_options.hpp"
#include "formats/hulls/lofted_hull.hpp"
#include "geometry/lines_plan.hpp"

// The table of hull formats chooses a reader or a writer by the name of the file.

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

/// What a file may be written from, in metres.
struct ExportedShape {
    const Mesh* vessel = nullptr;    ///< The closed surface of the whole vessel.
    const Mesh* one_hull = nullptr;  ///< A demihull or the main hull, about its own centreline.
    std::function<LinesPlan()> lines;
};

/// Writes the shape in the format that the file's suffix names. Throws InputError.
void write_shape(const ExportedShape& shape, const std::filesystem::path& file);

}  // namespace demihull
