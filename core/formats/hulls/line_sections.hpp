#pragma once

#include "formats/hulls/offset_headings.hpp"
#include "geometry/loft.hpp"

namespace demihull {

/// One line along a hull, as a table of lines gives it.
struct TableLine {
    HullLine kind = HullLine::None;
    std::string name;
    /// There is a point for each station, in metres. A coordinate is NaN where the table has none.
    Polyline points{};
};

struct LineSections {
    std::vector<Polyline> stations;  ///< The half-sections, as loft() needs them.
    Faceting faceting = Faceting::AlongLines;
};

/// Returns the sections through the lines, which may come in any order, and adds a note for each
/// gap that it fills. Throws InputError if the lines make no hull.
LineSections sections_through(std::vector<TableLine> lines, std::vector<std::string>& notes);

}  // namespace demihull
