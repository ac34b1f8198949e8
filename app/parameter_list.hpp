#pragma once

#include <string>

namespace demihull::app {

/// Returns the text of docs/parameters.md, which lists every key of the design file with its unit,
/// range and help.
std::string parameter_list();

}  // namespace demihull::app
