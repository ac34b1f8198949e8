#include "geometry/bridge_deck.hpp"

#include "demihull/error.hpp"
#include "geometry/clip.hpp"

namespace demihull {

// The hull's inboard side is cut away where the deck meets it, and the rim of that opening is
// drawn across to its mirror image.
Mesh join_with_bridge_deck(const Mesh& port_hull, double centreline, const BridgeDeck& deck) {
    const double tolerance = 1e-5 * bounds(port_hull).size().x;
    Mesh hull = split(port_hull, station_plane(deck.aft), tolerance);
    hull = split(hull, station_plane(deck.forward), tolerance);
    hull = split(hull, level_plane(deck.underside), tolerance);
    if (deck.top < Box::far) {
        hull = split(hull, level_plane(deck.top), tolerance);
    }

    Mesh kept;
    Mesh opening;
    for (const Triangle& triangle : hull) {
        const Vec3 centre = centroid(triangle);
        const Vec3 area = area_vector(triangle);
        const bool alongside = centre.x > deck.aft && centre.x < deck.forward &&
                               centre.z > deck.underside && centre.z < deck.top &&
                               centre.y < centreline;
        if (alongside && area.y > 0.05 * length(area)) {
            throw InputError("layout.bridge_deck",
                             "the hull has a recess on its inboard side above the wet deck, so a "
                             "bridge deck cannot be joined to it");
        }
        (alongside && area.y < -1e-4 * length(area) ? opening : kept).push_back(triangle);
    }
    if (opening.empty()) {
        throw InputError(
            "layout.wet_deck_clearance",
            "the wet deck is above the deck of the hulls, which leaves no bridge deck");
    }

    Mesh vessel = with_mirror_image(std::move(kept));
    for (const Edge& rim : open_edges(opening)) {
        add_triangle(vessel, rim.from, rim.to, mirrored(rim.to));
        add_triangle(vessel, rim.from, mirrored(rim.to), mirrored(rim.from));
    }
    return vessel;
}

}  // namespace demihull
