#pragma once

#include "formats/table_reader.hpp"

// In a table of lines that is parted by spaces, spaces part the words of its headings too.

namespace demihull {

/// Returns the headings in a line of text, in the columns of `numbers`, a full row below it. A line
/// that is only a title comes back as one cell.
std::vector<std::string> headings_over(std::string_view line, std::string_view numbers);

/// Joins the words before each row's offsets into one cell. Returns the line of a row that names a
/// line of the hull and does not have one cell for each station, or 0 if there is none.
std::size_t join_row_headings(std::vector<TextTable::Row>& rows);

}  // namespace demihull
