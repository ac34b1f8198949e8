#pragma once

#include <optional>
#include <string>

#include "design/design.hpp"

namespace demihull {

/// The user's statements about a hull file. Whatever is not stated is guessed, and each guess is
/// reported.
struct ImportOptions {
    std::optional<FileUnit> unit{};
    std::optional<std::string> axes{};
    std::optional<FileHolds> holds{};
    std::string parts{};                      ///< The roles of parts, as "2=appendage, 3=omit".
    bool deck_over = false;                   ///< Whether an open boat is closed at its rim.
    std::optional<double> station_spacing{};  ///< The metres from one station number to the next.
    /// The metres from one waterline number to the next.
    std::optional<double> waterline_spacing{};
    /// Whether the hull is a demihull or a float, so that a starboard one must be mirrored.
    bool one_of_a_pair = false;

    bool operator==(const ImportOptions&) const = default;
};

}  // namespace demihull
