#pragma once

#include "geometry/repair/repair.hpp"

namespace demihull {

struct ClosedParts {
    std::vector<Part> parts{};  ///< Each is a Hull or a Sheet. One that had no pieces is empty.
    /// The sides that were cut off above a loose deck inside a hull.
    std::vector<Mesh> bulwarks{};
    bool deck_added = false;
};

/// Sorts the `pieces` of each part into closed bodies and sheets, and notes each hole that it
/// fills. One of the `inner_walls` may be a deck. Throws InputError if the bodies make no hull.
ClosedParts closed_parts(std::vector<std::vector<Piece>> pieces, const RepairOptions& options,
                         std::vector<Mesh> inner_walls, std::vector<std::string>& notes);

}  // namespace demihull
