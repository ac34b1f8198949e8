#pragma once

#include <filesystem>
#include <vector>

#include "demihull/results.hpp"
#include "design/design.hpp"

// The designs that are built into the program. None of this needs a display.

namespace demihull::ui {

/// In the order of the numbers that their files' names start with.
std::vector<Design> examples();

/// Puts the files that an example refers to where it expects them. Throws InputError.
void unpack_files_of(const Design& example);

/// The table "examples", of their files and names.
Results example_list();

/// Copies one, by its number or its file's name, into a folder with the files that it needs, and
/// lists those. Throws InputError rather than replace a file.
Results copy_example(const std::string& which, const std::filesystem::path& folder);

}  // namespace demihull::ui
