#pragma once

#include "formats/hulls/offset_sheet.hpp"

namespace demihull {

/// Returns the hull in a boatbuilder's table of lines: the heights and half-breadths of the keel,
/// the chines and the sheer at each station, perhaps with waterlines and buttocks. Returns nothing
/// if the sheet's table has another layout. `text` is the whole file. Throws InputError.
std::optional<LoftedHull> read_table_of_lines(OffsetSheet& sheet, std::string_view text);

}  // namespace demihull
