#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "demihull/quantity.hpp"

// These functions read units as people write them in and around a table.

namespace demihull {

/// Returns the symbol for a written unit, such as "deg" for "(Deg.)" and "ft" for "feet". Text that
/// is not known only loses its brackets.
std::string unit_symbol(std::string_view written, Quantity quantity);

struct NamedUnit {
    std::string before{};  ///< The words since the previous unit, in lower case.
    double size = 1;       ///< The unit's size in its quantity's file unit.
};

/// Returns the units that one line of a title gives to a quantity, in order. The unit of a number,
/// as in "12 m", is not among them.
std::vector<NamedUnit> units_named_in(std::string_view line, Quantity quantity);

/// Returns the size of the unit that a table's titles, comments or footer give to a quantity, as in
/// "All offsets in feet". The units of volume and inertia follow from a unit of length. Throws
/// InputError if more than one unit is given.
std::optional<double> unit_in_remarks(std::string_view remarks, Quantity quantity);

}  // namespace demihull
