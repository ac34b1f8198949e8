#include "geometry/lobes.hpp"

#include <algorithm>
#include <numeric>

#include "geometry/clip.hpp"

namespace demihull {
namespace {

// Anything narrower than this share of the length is a keel or a board.
constexpr double narrowest_hull = 0.015;

Lobes lobes_below(const std::vector<Polyline>& section, double z, double hull_length) {
    std::vector<Box> hulls;
    for (const Polyline& loop : section) {
        for (const Polyline& part : parts_below(loop, level_plane(z))) {
            // The test of direction leaves out the floor of a cockpit, which runs the other way.
            if (const Box box = bounds({part});
                box.size().y > narrowest_hull * hull_length && part.back().y >= part.front().y) {
                hulls.push_back(box);
            }
        }
    }
    std::ranges::sort(hulls, std::greater{}, [](const Box& box) { return box.low.y; });
    if (hulls.size() < 2 || hulls.size() > 3 || hulls[0].low.y <= hulls[1].high.y ||
        std::abs(hulls.front().centre().y + hulls.back().centre().y) >
            0.1 * hulls.front().size().y) {
        return {};
    }
    // A pod that hangs between two hulls is not a third.
    if (hulls.size() == 3 && hulls[1].low.z > std::midpoint(hulls[0].low.z, z)) {
        return {2, hulls[0].centre().y};
    }
    return {static_cast<int>(hulls.size()), hulls[0].centre().y,
            hulls.size() == 2 ? 0 : (hulls[0].low.y + hulls[1].high.y) / 2};
}

// Returns whether the lobes are separate hulls. A slot or a well also divides a section, but then
// one waterline runs round both of its sides.
bool are_apart(const Lobes& lobes, const std::vector<Polyline>& waterline) {
    const double inner = lobes.count == 2 ? -lobes.outer : 0;
    return std::ranges::none_of(waterline, [&](const Polyline& loop) {
        const Box box = bounds({loop});
        return box.low.y < inner && box.high.y > lobes.outer;
    });
}

}  // namespace

Lobes lobes_of(const Mesh& vessel, double least_height) {
    const Box box = bounds(vessel);
    Lobes most;
    for (const double along : {0.501, 0.401, 0.601, 0.251}) {
        const std::vector<Polyline> section =
            slice(vessel, station_plane(std::lerp(box.low.x, box.high.x, along)));
        const Box extent = bounds(section);
        for (int step = 0; step < 20; ++step) {
            const double z =
                std::lerp(extent.low.z, extent.high.z, std::lerp(least_height, 0.95, step / 19.0));
            const Lobes here = lobes_below(section, z, box.size().x);
            if (here.count > most.count && are_apart(here, slice(vessel, level_plane(z)))) {
                most = here;
            }
        }
    }
    return most;
}

}  // namespace demihull
