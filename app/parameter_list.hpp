#pragma once

#include <string>

namespace demihull::app {

/// Every key of the design file with its unit, range and help, as Markdown: docs/parameters.md.
std::string parameter_list();

}  // namespace demihull::app
