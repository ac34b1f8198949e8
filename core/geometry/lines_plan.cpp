#include "geometry/lines_plan.hpp"

#include <algorithm>

#include "numerics/solvers.hpp"

namespace demihull {

LinesPlan lines_plan_of(const Mesh& vessel, const Box& hull, double draft) {
    const Box box = bounds(vessel);
    const auto cuts = [&](const Vec3& normal, double first, double last, int count) {
        // A cut exactly through an end would find nothing.
        const double inset = 1e-3 * (last - first);
        std::vector<Polyline> lines;
        for (const double offset : evenly_spaced(first + inset, last - inset, count)) {
            std::ranges::move(slice(vessel, {normal, offset}), std::back_inserter(lines));
        }
        return lines;
    };
    return {box, cuts({1, 0, 0}, box.low.x, box.high.x, 21),
            cuts({0, 0, 1}, box.low.z, box.high.z, 11),
            cuts({0, 1, 0}, hull.centre().y, std::lerp(hull.centre().y, hull.high.y, 0.8), 5),
            slice(vessel, level_plane(draft))};
}

}  // namespace demihull
