#pragma once

#include "geometry/repair/surface.hpp"

// These functions divide a surface into its connected pieces.

namespace demihull {

/// Triangles that are joined to each other and all face the same way, inwards or outwards.
struct Piece {
    Mesh mesh;
    std::size_t turned = 0;  ///< The number of triangles turned over to agree with the rest.
    bool has_rim = false;
    double area = 0;
};

/// Returns the pieces in the order of their first faces. `edges` must be those of the surface.
std::vector<Piece> pieces_of(const Surface& surface, const Edges& edges);

/// Returns the least box that holds both.
Box box_round(Box box, const Box& other);

/// Returns whether a piece with this box is a plane sheet, such as a water surface, and no hull.
bool is_flat(const Box& box);

/// Returns the large, long pieces of a surface: its hulls, without their fittings or stray bodies.
/// The surface may lie along any axis. One that is all in fragments is returned whole.
Mesh principal_pieces(const Surface& surface);

}  // namespace demihull
