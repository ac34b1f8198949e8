#pragma once

#include <vector>

#include "design/design.hpp"

namespace demihull::ui {

/// The designs of resources/examples, in the order of their file names.
std::vector<Design> examples();

}  // namespace demihull::ui
