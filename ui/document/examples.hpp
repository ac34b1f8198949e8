#pragma once

#include <vector>

#include "design/design.hpp"

namespace demihull::ui {

/// The designs of resources/examples, in the order of the numbers in their file names.
std::vector<Design> examples();

/// Writes any file that the example needs into the user's data folder, where a design saved from
/// it will find it again. Throws InputError.
void unpack_files_of(const Design& example);

}  // namespace demihull::ui
