#pragma once

#include "geometry/mesh.hpp"

namespace demihull {

/// The space between a catamaran's hulls, from the wet deck up to their decks, in metres.
struct BridgeDeck {
    double aft = 0;
    double forward = 0;
    double underside = 0;   ///< The height of the wet deck above the baseline.
    double top = Box::far;  ///< Anything above this height, such as a board, is not joined.

    bool operator==(const BridgeDeck&) const = default;
};

/// Returns one closed surface round both hulls and the bridge deck. `port_hull` must be in its
/// place, with its centreline at y = `centreline`. Throws InputError if the deck cannot meet the
/// hulls.
Mesh join_with_bridge_deck(const Mesh& port_hull, double centreline, const BridgeDeck& deck);

}  // namespace demihull
