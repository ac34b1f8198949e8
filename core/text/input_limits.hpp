#pragma once

#include <string_view>

#include "demihull/error.hpp"
#include "text/phrase.hpp"

// These are the limits on what a file may hold. docs/files.md states them too.

namespace demihull {

inline constexpr std::size_t mebibyte = std::size_t{1} << 20;
/// The limit on a surface file, both before and after it is unpacked.
inline constexpr std::size_t most_surface_bytes = 2047 * mebibyte;
/// The limit on a design file or a table.
inline constexpr std::size_t most_text_bytes = 16 * mebibyte;
inline constexpr std::size_t most_packing_ratio = 200;
inline constexpr std::size_t most_triangles = 10'000'000;
inline constexpr std::size_t most_parts = 500;
inline constexpr std::size_t most_stations = 5000;
inline constexpr std::size_t most_station_points = 2000;
inline constexpr std::size_t most_table_columns = 5000;
inline constexpr std::size_t most_entries = 5000;  ///< The limit on each list of a design.
inline constexpr std::size_t most_nesting = 32;
inline constexpr double farthest_coordinate = 1e7;

/// Throws InputError if `count` of `what` is more than `limit`.
inline void check_limit(std::size_t count, std::size_t limit, std::string_view what,
                        const std::string& place = {}) {
    if (count > limit) {
        throw InputError(
            {}, phrase("there are too many {}; the limit is {}", translated(what), limit), place);
    }
}

}  // namespace demihull
