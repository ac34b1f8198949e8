#pragma once

#include "design/lists.hpp"

namespace demihull {

/// Where pasted cells land.
struct PasteTarget {
    List list = List::Items;
    std::size_t load_case = 0;
    std::size_t row = 0;  ///< may be one past the last
    /// The columns in view, from the one that takes the first cell.
    std::vector<const Parameter*> columns{};
};

/// The design with cells from a spreadsheet pasted in. Under a header they are new entries, with
/// the columns found by name; without one they overwrite from the target on, and the list grows
/// to hold them. A bare number is in the header's unit, or else the display unit. Throws
/// InputError, naming the row.
Design with_pasted_cells(Design design, const PasteTarget& target, std::string_view text);

}  // namespace demihull
