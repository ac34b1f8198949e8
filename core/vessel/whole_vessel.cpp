#include "vessel/whole_vessel.hpp"

#include <algorithm>

#include "geometry/holes.hpp"

namespace demihull {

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
    const Box bridge = bounds(bare.slice({{0, 1, 0}, 0}));
    if (is_catamaran(design) && bridge.size().x > 0) {
        const double length = design.hull.length_waterline();
        LayoutInputs& layout = design.layout;
        layout.bridge_deck.follow(true);
        layout.wet_deck_clearance_ratio.follow((bridge.low.z - design.hull.draft()) / length);
        layout.bridge_deck_aft.follow(
            std::clamp((bridge.low.x - vessel.waterline_aft) / length, 0.02, 0.9));
        layout.bridge_deck_forward.follow(
            std::clamp((bridge.high.x - vessel.waterline_aft) / length,
                       layout.bridge_deck_aft() + 0.02, 0.95));
    }
}

}  // namespace demihull
