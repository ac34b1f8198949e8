#pragma once

#include <array>

#include "formats/hulls/offset_headings.hpp"

namespace demihull {

/// The statements that the titles, comments and footer of a table make about its offsets.
struct OffsetRemarks {
    GivenUnit unit{};                  ///< The unit of all lengths, as in "Offsets in feet".
    std::array<GivenUnit, 3> units{};  ///< The units of x, y and z, as in "Half-breadths in cm".
    /// Whether the labels of the stations (x) or waterlines (z) are said to be lengths.
    std::array<bool, 3> placed{};
    /// Whether they are said to be numbers, as in "Frame numbers down the side".
    std::array<bool, 3> numbered{};
    bool feet_and_inches = false;  ///< Whether "3-4" is 3 ft 4 in.
    bool sixteenths = false;       ///< Whether "3-4-5" ends in sixteenths, not eighths.
    BreadthKind breadth = BreadthKind::Unsaid;
    bool downwards = false;       ///< Whether heights are measured downwards.
    bool from_waterline = false;  ///< Whether heights are measured from the waterline.
    /// Each spacing is a length as written. It is empty if none, or more than one, is stated.
    std::string station_spacing{};
    std::string frame_spacing{};
    std::string waterline_spacing{};
};

/// Returns what the lines of text say. Throws InputError if they give one length two units.
OffsetRemarks remarks_of(std::string_view text);

}  // namespace demihull
