#pragma once

#include "formats/hulls/offset_sheet.hpp"

namespace demihull {

/// Returns the points, in metres, of a grid of half-breadths. The rows start with its header, and
/// the stations may run down or across. `remarks` is the text around the grid. Throws InputError.
Polyline read_offset_grid(OffsetSheet& sheet, std::vector<TextTable::Row> rows,
                          const std::string& remarks);

/// Returns a station's points on its waterlines from the keel up. A half-breadth of NaN means no
/// hull: the section then starts above that waterline, or ends below it.
Polyline grid_section(Polyline station);

}  // namespace demihull
