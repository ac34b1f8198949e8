#pragma once

#include <filesystem>
#include <vector>

#include "demihull/results.hpp"
#include "design/design.hpp"

// These functions give the example designs that are built into the program. They need no display.

namespace demihull::ui {

/// Returns the examples, ordered by the numbers that their file names start with.
std::vector<Design> examples();

/// Puts the files that an example refers to where it expects them. Throws InputError.
void unpack_files_of(const Design& example);

/// Returns the table "examples", which lists the file and the name of each example.
Results example_list();

/// Copies an example and the files that it needs into a folder, and returns a table of the copies.
/// `which` is the example's number or file name. Throws InputError rather than replace a file.
Results copy_example(const std::string& which, const std::filesystem::path& folder);

}  // namespace demihull::ui
