#pragma once

#include <optional>
#include <string>

#include "design/design.hpp"

namespace demihull {

/// What the user has said of a hull file. The rest is worked out, and reported.
struct ImportOptions {
    std::optional<FileUnit> unit{};
    std::optional<std::string> axes{};
    std::optional<FileHolds> holds{};
    std::string parts{};                        ///< The roles of parts, as "2=appendage, 3=omit".
    bool deck_over = false;                     ///< Whether an open boat is closed at its rim.
    std::optional<double> station_spacing{};    ///< Metres from one station's number to the next.
    std::optional<double> waterline_spacing{};  ///< Metres from one waterline's number to the next.
    /// Whether the hull is a demihull or a float, so that a starboard one must be mirrored.
    bool one_of_a_pair = false;

    bool operator==(const ImportOptions&) const = default;
};

}  // namespace demihull
