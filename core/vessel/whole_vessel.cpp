#include "vessel/whole_vessel.hpp"

#include <algorithm>

#include "formats/hulls/imported_hull.hpp"
#include "geometry/holes.hpp"

namespace demihull {
namespace {

// Returns `deck`, widened round the level sheets that span the water between the hulls. A wet deck
// that is drawn as one surface gives no buoyancy, but it is slammed all the same.
Box with_sheet_decks(const Vessel& vessel, const Box& hulls, Box deck) {
    for (const PartSummary& part : vessel.file->parts) {
        const Box& box = part.box;
        const double half_span = std::min(box.high.y, -box.low.y);
        if (part.role == PartRole::Sheet && half_span > 0.5 * vessel.hulls.back().origin.y &&
            half_span < 1.01 * hulls.high.y && box.size().z < 0.4 * half_span &&
            box.low.z > vessel.design.hull.draft() && box.low.z < hulls.high.z) {
            deck.include(box.low);
            deck.include(box.high);
        }
    }
    return deck;
}

}  // namespace

std::vector<PlacedHull> hulls_of(const std::shared_ptr<const Solid>& whole, const Lobes& lobes) {
    const Plane parting{{0, 1, 0}, lobes.parting};
    const auto solid = [](Mesh mesh) { return std::make_shared<const Solid>(std::move(mesh)); };
    const PlacedHull outer{
        solid(translated(solid_below(whole->mesh(), parting.reversed()), {0, -lobes.outer, 0})),
        {0, lobes.outer, 0}};
    if (lobes.count == 2) {
        return {outer};
    }
    return {
        {solid(solid_below(solid_below(whole->mesh(), parting), {{0, -1, 0}, lobes.parting})), {}},
        outer};
}

double area_of_wells(const Solid& body, double draft) {
    double area = 0;
    for (const Polyline& loop : body.slice(level_plane(draft))) {
        double own = 0;
        for (std::size_t i = 1; i < loop.size(); ++i) {
            own += cross(loop[i - 1], loop[i]).z / 2;
        }
        area -= std::min(own, 0.0);
    }
    return area;
}

void measure_bridge_deck(Vessel& vessel, const Solid& bare) {
    Design& design = vessel.design;
    const Box solid = bounds(bare.slice({{0, 1, 0}, 0}));
    const Box bridge = with_sheet_decks(vessel, bare.box(), solid);
    if (is_catamaran(design) && bridge.size().x > 0) {
        const double length = design.hull.length_waterline();
        LayoutInputs& layout = design.layout;
        layout.bridge_deck.follow(solid.size().x > 0);
        layout.wet_deck_clearance_ratio.follow((bridge.low.z - design.hull.draft()) / length);
        layout.bridge_deck_aft.follow(
            std::clamp((bridge.low.x - vessel.waterline_aft) / length, 0.02, 0.9));
        layout.bridge_deck_forward.follow(
            std::clamp((bridge.high.x - vessel.waterline_aft) / length,
                       layout.bridge_deck_aft() + 0.02, 0.95));
    }
}

}  // namespace demihull
