#pragma once

#include <span>

#include "formats/table_reader.hpp"

// Parting a table's text into cells, for table_reader.cpp and the readers of offsets.

namespace demihull {

std::vector<std::string> cells_of(std::string_view line, char separator);

/// Without empty rows and comments, and each without the empty cells at its end.
std::vector<TextTable::Row> rows_of(std::string_view text, char separator);

/// A decimal comma is certain where a comma cannot be marking thousands.
bool has_decimal_comma(std::span<const TextTable::Row> rows, char separator);

/// Without the rows of prose that end it.
std::span<const TextTable::Row> without_footer(std::span<const TextTable::Row> rows,
                                               char separator);

/// The lines of the text that are not among these rows: its titles, comments and footer.
std::string remarks_beside(std::span<const TextTable::Row> rows, std::string_view text);

/// Throws InputError if like numbers read "834" and "1.199", where the mark may part thousands.
void check_for_thousands(const std::vector<std::string_view>& cells);

}  // namespace demihull
