#pragma once

#include "formats/hulls/offset_sheet.hpp"

// The layouts of offsets that have one point in each row. Each reader returns the points in metres,
// and throws InputError.

namespace demihull {

using OffsetRows = std::span<const TextTable::Row>;

/// Returns the rows under a header that names x, y and z in some words, with the cells in that
/// order. Returns nothing if there is no such header.
std::optional<TextTable> headed_points_in(std::string_view text, const std::string& place);

/// Reads the sheet's table, which came from headed_points_in(). This includes the long form, with a
/// row for each station, waterline and half-breadth.
Polyline read_headed_points(OffsetSheet& sheet);

/// Reads rows of x, y and z that have no header.
Polyline read_bare_points(OffsetSheet& sheet, OffsetRows rows);

/// Reads FREE!ship's rows, which follow its flag of units and end with "EOF".
Polyline read_freeship_points(OffsetSheet& sheet, OffsetRows rows, double unit);

/// Reads stations that are each headed by x and a count of points, or by x alone. The rows come
/// straight after `titles` in the sheet's table.
Polyline read_station_blocks(OffsetSheet& sheet, OffsetRows rows, OffsetRows titles);

}  // namespace demihull
