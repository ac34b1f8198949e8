#pragma once

#include "design/lists.hpp"
#include "vessel/vessel.hpp"

namespace demihull {

/// Adds an entry to a list for the designer to edit. A tank or an opening, which has no automatic
/// place, is put somewhere likely on `vessel`, or near the origin if that is null.
void add_entry(Design& design, List list, std::size_t load_case, const Vessel* vessel);

}  // namespace demihull
