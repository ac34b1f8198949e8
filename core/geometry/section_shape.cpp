#include "geometry/section_shape.hpp"

#include <algorithm>
#include <numbers>

#include "numerics/constants.hpp"
#include "numerics/solvers.hpp"

namespace demihull {
namespace {

constexpr int bottom_segments = 16;
constexpr int topside_segments = 8;

// A roundness of -1 is a V, 0 an ellipse, and this within 0.05 % of a box in area.
constexpr double boxiest = 5;
constexpr double hollowest = -1.5;

using UnitBottom = std::array<Vec3, bottom_segments + 1>;

// From (y, z) = (0, -1) to (1, 0): a conic with its control point at the bilge corner, or, below
// the ellipse, the ellipse flattened towards the diagonal.
UnitBottom unit_bottom(double roundness) {
    const double weight = std::exp(std::max(roundness, 0.0)) / std::numbers::sqrt2;
    const double flattening = std::max(-roundness, 0.0);
    UnitBottom points;
    for (int i = 0; i <= bottom_segments; ++i) {
        const double t = static_cast<double>(i) / bottom_segments;
        const double corner = 2 * weight * t * (1 - t);
        const double sum = square(1 - t) + corner + square(t);
        const double pull = flattening * corner / sum / 2;
        points[i] = {0, (corner + square(t)) / sum - pull, pull - (square(1 - t) + corner) / sum};
    }
    return points;
}

double area_of(const UnitBottom& points) {
    double area = 0;
    for (int i = 0; i < bottom_segments; ++i) {
        area += (points[i].y + points[i + 1].y) / 2 * (points[i + 1].z - points[i].z);
    }
    return area;
}

}  // namespace

Polyline section_points(const SectionShape& shape) {
    const auto excess = [&](double roundness) {
        return area_of(unit_bottom(roundness)) - shape.fullness;
    };
    Polyline points;
    for (const Vec3& unit : unit_bottom(find_root(excess, hollowest, boxiest).value_or(boxiest))) {
        points.push_back({0, unit.y * shape.half_breadth, unit.z * shape.depth});
    }

    // The topside is a cubic Bezier curve that leaves the waterline in the bottom's direction.
    const Vec3 waterline = points.back();
    const Vec3 direction = waterline - points[bottom_segments - 1];
    const Vec3 deck{0, shape.deck_half_breadth, shape.freeboard};
    const double flare = deck.y - waterline.y;
    double reach = 0.2 * shape.freeboard / direction.z;
    if (direction.y * reach > 0.7 * flare && direction.y > 0) {
        reach = 0.7 * flare / direction.y;
    }
    const Vec3 lower = waterline + direction * reach;
    const Vec3 upper = deck - Vec3{0, 0.2 * flare, 0.5 * shape.freeboard};
    for (int i = 1; i <= topside_segments; ++i) {
        const double t = static_cast<double>(i) / topside_segments;
        const double s = 1 - t;
        points.push_back(waterline * (s * s * s) + lower * (3 * s * s * t) +
                         upper * (3 * s * t * t) + deck * (t * t * t));
    }
    return points;
}

}  // namespace demihull
