#pragma once

#include "demihull/results.hpp"

// Results as people see them, in display units: the same in a terminal, the window and the sheet.

namespace demihull {

/// Without its unit; a dash if it could not be computed.
std::string value_text(const Value& value);

/// Each number of the column, all with the same decimals.
std::vector<std::string> column_texts(const Column& column);

/// "Outside range"
std::string_view code_title(WarningCode code);

}  // namespace demihull
