#pragma once

#include <span>

#include "formats/table_reader.hpp"

// The words in and around a table of offsets.

namespace demihull {

/// Without the "WL" of "WL 0.5", the "x=" of "x=12" or the brackets of "0.5 (m)".
std::string without_label(std::string cell);

/// "3.6 m" of "Station 3 at 3.6 m".
std::string last_number_in(const TextTable::Row& row);

/// Whether it calls something a station or a waterline, and gives no unit.
bool names_a_line(std::string_view cell);

/// Throws InputError if labels with no unit run 0, ½, 1, 2, as the numbers of `what` would.
void check_not_numbered(const std::vector<std::string>& labels, std::string_view what);

/// A grid without the column, or the row, of station numbers that comes before their positions.
std::vector<TextTable::Row> without_numbering(std::vector<TextTable::Row> rows);

bool is_mostly_numbers(const TextTable::Row& row);

/// Whether one of the titles is "z, y".
bool puts_heights_first(std::span<const TextTable::Row> titles);

}  // namespace demihull
