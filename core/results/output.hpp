#pragma once

#include "demihull/results.hpp"

namespace demihull {

/// {"values", "tables", "units", "warnings"}, in file units, with null for no_value.
std::string to_json(const Results& results);

/// In file units, with an empty cell for no_value: the first table under its column keys or, if
/// there is no table, the rows key,value,unit. Warnings are left to the caller.
std::string to_csv(const Results& results);

/// Aligned tables in display units, and then the warnings.
std::string to_text(const Results& results);

/// One line for each warning.
std::string warnings_text(const Results& results);

}  // namespace demihull
