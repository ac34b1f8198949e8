#pragma once

#include <array>
#include "design/parameter.hpp"

// The parts of a design that have any number of entries.

namespace demihull {

enum class List : std::uint8_t {
    LoadCases,
    Items,
    Tanks,
    Openings,
    PublishedPoints,
    Fins,
    MotionPoints,
    Measured
};

/// Those at the top of a design file, but for the load cases.
inline constexpr std::array design_lists = {List::Tanks, List::Openings, List::Fins,
                                            List::MotionPoints, List::Measured};

/// The column of the tanks that belongs to the load case.
inline constexpr std::string_view fill_key = "load_case.fill";

/// Its heading in a design file: "load_case.item".
std::string_view list_key(List list);

/// The parameters of each entry.
std::span<const Parameter> list_columns(List list);

/// Items and published points are those of `load_case`.
std::size_t list_size(const Design& design, List list, std::size_t load_case);

/// Where a list's columns find the entry at `row`.
Slot slot_of(List list, std::size_t load_case, std::size_t row);

/// Adds an entry with every value automatic, at the end, and returns where it is.
Slot append_entry(Design& design, List list, std::size_t load_case);

/// Adds a copy of the entry at `row`, at the end, under another name if names must differ.
void duplicate_entry(Design& design, List list, std::size_t load_case, std::size_t row);

/// Throws InputError for the only load case.
void erase_entry(Design& design, List list, std::size_t load_case, std::size_t row);

}  // namespace demihull
