#include "seakeeping/wetted_hulls.hpp"

#include "geometry/measure.hpp"

namespace demihull {
namespace {

Plane in_own_axes(const Plane& water, const PlacedHull& hull) {
    return {water.normal, -water.height_of(hull.origin)};
}

// Returns the x, in the hull's own axes, of the point of the water plane that is plumb with G.
double x_below_gravity_centre(const WettedHulls& wetted, const PlacedHull& hull) {
    return wetted.gravity_centre.x - wetted.water.normal.x * wetted.gravity_height() -
           hull.origin.x;
}

}  // namespace

WettedHulls::Span WettedHulls::span(const PlacedHull& hull) const {
    const Box wet = immersed_bounds(hull.body->mesh(), in_own_axes(water, hull));
    const double origin = x_below_gravity_centre(*this, hull);
    return {(wet.low.x - origin) / water.normal.z, (wet.high.x - origin) / water.normal.z};
}

WettedSection WettedHulls::outline(const PlacedHull& hull, double x) const {
    const Plane surface = in_own_axes(water, hull);
    const Plane station = station_plane(x_below_gravity_centre(*this, hull) + x * water.normal.z);
    WettedSection section;
    for (const Polyline& loop : hull.body->slice(station)) {
        for (Polyline wet : parts_below(loop, surface)) {
            for (Vec3& point : wet) {
                point = {0, point.y + hull.origin.y, surface.height_of(point)};
            }
            section.push_back(std::move(wet));
        }
    }
    return section;
}

Vec3 WettedHulls::place(const Vec3& point) const {
    const Vec3 forward{water.normal.z, 0, -water.normal.x};
    return {dot(forward, point - gravity_centre), point.y, water.height_of(point)};
}

}  // namespace demihull
