#pragma once

#include "geometry/repair/bulwarks.hpp"
#include "geometry/repair/pieces.hpp"

// These functions close the holes of one piece of a hull, and classify each hole. x is along the
// hull, and z is up.

namespace demihull {

/// A piece with a lid on every hole. Areas are in m².
struct LiddedPiece {
    Mesh mesh;               ///< It faces outwards. The piece's own triangles come first.
    std::size_t given = 0;   ///< The number of triangles without the lids.
    std::size_t turned = 0;  ///< The number of triangles that faced inwards.
    Box box{};
    double area = 0;  ///< The area without the lids.
    double lid_area = 0;
    double side_lid_area = 0;  ///< The part of the lids that faces abeam or downwards.
    bool encloses = false;     ///< It is false for a flat sheet.
    /// The place of a hole that is neither a deck nor an end, and is too large to fill.
    std::optional<Box> leak{};
    bool leaks_from_below = false;
    std::size_t small_holes = 0;
    DeckLid deck{};
    double end_area = 0;
    std::array<std::vector<Box>, 2>
        ends{};  ///< The lids that face aft, and those that face forward.

    /// Returns the piece as it was given.
    Mesh without_lids() const {
        return {mesh.begin(), mesh.begin() + static_cast<std::ptrdiff_t>(given)};
    }
};

LiddedPiece with_lids(Piece piece);

}  // namespace demihull
