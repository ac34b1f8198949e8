#pragma once

#include "demihull/results.hpp"

// These functions format Results in display units, for the terminal, the window and the sheet
// alike.

namespace demihull {

/// Returns the value as text, without its unit. Returns a dash if it could not be computed.
std::string value_text(const Value& value);

/// Returns each cell of the column as text. Numbers that share a unit get the same number of
/// decimals.
std::vector<std::string> column_texts(const Column& column);

/// Returns the name of a warning code for people, such as "Outside range".
std::string_view code_title(WarningCode code);

}  // namespace demihull
