#pragma once

#include "geometry/parts/part.hpp"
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

/// Returns the pieces in the order of their first faces, but for open scraps, which come last. That
/// is the order in which parts are numbered. `edges` must be those of the surface.
std::vector<Piece> pieces_of(const Surface& surface, const Edges& edges);

/// Returns the least box that holds both.
Box box_round(Box box, const Box& other);

/// Returns whether a piece with this box is a plane sheet, such as a water surface, and no hull.
bool is_flat(const Box& box);

/// Returns the indices of the pieces that make up the hulls: the longest slender piece, its twin,
/// and the large pieces that touch them. Fittings, stray bodies and pieces that are stated to be
/// anything but hull are left out. The pieces may lie along any axis. If they are all fragments,
/// every one is returned.
std::vector<std::size_t> principal_pieces(const std::vector<Piece>& pieces,
                                          const StatedRoles& roles);

/// Returns the triangles of the principal pieces of a welded surface.
Mesh principal_mesh(const Surface& surface, const StatedRoles& roles);

}  // namespace demihull
