#include "seakeeping/strips.hpp"

#include <boost/math/quadrature/gauss.hpp>

#include "geometry/measure.hpp"

namespace demihull {
namespace {

// 25 points integrate a wave of an eighth of the hull's length.
using Gauss = boost::math::quadrature::gauss<double, 25>;

// The transom's section is taken this share of the length inside, to clear a rake.
constexpr double transom_inset = 0.01;

WettedSection wetted_section(const Mesh& hull, const Plane& water, double x) {
    WettedSection section;
    for (const Polyline& loop : slice(hull, station_plane(x))) {
        for (Polyline wet : parts_below(loop, water)) {
            for (Vec3& point : wet) {
                point = {0, point.y, water.height_of(point)};
            }
            section.push_back(std::move(wet));
        }
    }
    return panelled(section);
}

}  // namespace

Strips cut_strips(const Mesh& hull, const Plane& water, const Vec3& gravity_centre) {
    const Box wet = immersed_bounds(hull, water);
    if (wet.size().x <= 0) {
        return {};
    }
    const double gravity_height = water.height_of(gravity_centre);
    // Stations are square to the keel, so that a transom stays whole; distances are level.
    const double origin = gravity_centre.x - water.normal.x * gravity_height;
    const auto forward_of_g = [&](double x) { return (x - origin) / water.normal.z; };
    Strips cut{.strips = {},
               .transom = wetted_section(hull, water, wet.low.x + transom_inset * wet.size().x),
               .stern = forward_of_g(wet.low.x),
               .bow = forward_of_g(wet.high.x),
               .gravity_height = gravity_height};
    const auto half_count = static_cast<int>(Gauss::abscissa().size());
    double aft = cut.stern;
    for (int i = 1 - half_count; i < half_count; ++i) {
        const double x =
            wet.centre().x + std::copysign(Gauss::abscissa()[std::abs(i)], i) * wet.size().x / 2;
        Strip strip{forward_of_g(x), aft, Gauss::weights()[std::abs(i)] * (cut.bow - cut.stern) / 2,
                    wetted_section(hull, water, x)};
        aft += strip.length;
        if (!strip.panels.empty()) {
            cut.strips.push_back(std::move(strip));
        }
    }
    return cut;
}

}  // namespace demihull
