#pragma once

#include "geometry/repair/surface.hpp"

// These functions find the real deck of a hull whose sides run on above it. z is up.

namespace demihull {

/// Takes out the sheets that stand on a deck, share its edges and are open to the sky, and returns
/// them. A floor in the lowest quarter of a hull is not a deck.
std::vector<Mesh> take_bulwarks(Surface& surface);

/// The lid that closes a hull that was open from above.
struct DeckLid {
    double area = 0;    ///< The area of the lid, in m².
    double height = 0;  ///< The mean z of the lid, in metres.
};

/// Returns whether a loose sheet is the deck of a hull, lower than the lid that closed that hull.
bool is_deck_of(const Mesh& sheet, const Box& hull, const DeckLid& lid);

/// A hull, cut at the edge of its deck.
struct DeckedHull {
    Mesh hull;     ///< It is closed straight athwartships, so the deck's camber is lost.
    Mesh bulwark;  ///< The triangles that were above the deck.
};

/// Cuts a closed hull where the sheet `deck` meets its sides.
DeckedHull cut_at_deck(Mesh hull, const Mesh& deck);

}  // namespace demihull
