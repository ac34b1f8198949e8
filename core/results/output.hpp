#pragma once

#include "demihull/results.hpp"

namespace demihull {

/// Returns a JSON object with the members "values", "tables", "units" and "warnings". Numbers are
/// in file units, and no_value is null.
std::string to_json(const Results& results);

/// Returns the first table as CSV under its column keys or, if there is no table, the values as
/// rows of key,value,unit. Numbers are in file units, and no_value is an empty cell. Warnings are
/// left to the caller.
std::string to_csv(const Results& results);

/// Returns the values and tables as aligned text in display units, followed by the warnings.
std::string to_text(const Results& results);

/// Returns the warnings as text, one to a line.
std::string warnings_text(const Results& results);

}  // namespace demihull
