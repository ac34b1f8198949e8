#include "geometry/section_shape.hpp"

#include <algorithm>
#include <numbers>

#include "numerics/constants.hpp"
#include "numerics/solvers.hpp"

namespace demihull {
namespace {

constexpr int bottom_segments = 16;
constexpr int topside_segments = 8;

// The limits of the roundness. A roundness of -1 gives a V, 0 gives an ellipse, and `boxiest` comes
// within 0.05 % of a box in area.
constexpr double boxiest = 5;
constexpr double hollowest = -1.5;

using UnitBottom = std::array<Vec3, bottom_segments + 1>;

constexpr Vec3 unit_keel{0, 0, -1};
constexpr Vec3 unit_waterline{0, 1, 0};

// Returns the conic's control point. It lies `lean` inboard of the bilge corner and, for a negative
// roundness, is drawn towards the diagonal.
Vec3 bilge_control(double roundness, double lean) {
    const Vec3 corner{0, 1 - lean, -1};
    return corner + (corner - (unit_keel + unit_waterline) / 2) * std::min(roundness, 0.0);
}

// Returns the points of a conic from the keel to the waterline, for unit half-breadth and depth.
UnitBottom unit_bottom(double roundness, double lean) {
    const Vec3 control = bilge_control(roundness, lean);
    const double weight = std::exp(std::max(roundness, 0.0)) / std::numbers::sqrt2;
    UnitBottom points;
    for (int i = 0; i <= bottom_segments; ++i) {
        const double t = static_cast<double>(i) / bottom_segments;
        const double pull = 2 * weight * t * (1 - t);
        points[i] = (unit_keel * square(1 - t) + control * pull + unit_waterline * square(t)) /
                    (square(1 - t) + pull + square(t));
    }
    return points;
}

// The topside's flare runs on under water, as far as the section's fullness leaves room for it.
double lean_of(const SectionShape& shape) {
    const double room = 1 - shape.fullness;
    const double flare = (shape.deck_half_breadth - shape.half_breadth) / shape.freeboard;
    if (room <= 0 || shape.half_breadth <= 0) {
        return 0;
    }
    return room * std::tanh(1.3 * flare * shape.depth / (shape.half_breadth * room));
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
    const double lean = lean_of(shape);
    const auto excess = [&](double roundness) {
        return area_of(unit_bottom(roundness, lean)) - shape.fullness;
    };
    // A fullness that is out of reach gets the nearest section. The generator checks the whole
    // hull.
    const std::optional<double> root = find_root(excess, hollowest, boxiest);
    const bool too_hollow = !root && excess(hollowest) > 0;
    const double roundness = root.value_or(too_hollow ? hollowest : boxiest);
    const auto full_size = [&](const Vec3& unit) {
        return Vec3{0, unit.y * shape.half_breadth, unit.z * shape.depth};
    };
    Polyline points;
    for (const Vec3& unit : unit_bottom(roundness, lean)) {
        points.push_back(full_size(unit));
    }

    // The topside is a parabola that leaves the waterline in the bottom's direction.
    const Vec3 waterline = points.back();
    const Vec3 direction = waterline - full_size(bilge_control(roundness, lean));
    const Vec3 deck{0, shape.deck_half_breadth, shape.freeboard};
    const double most_reach = 0.85 * (deck.y - waterline.y);
    double reach = 0.5 * shape.freeboard / direction.z;
    if (direction.y * reach > most_reach && direction.y > 0) {
        reach = most_reach / direction.y;
    }
    const Vec3 control = waterline + direction * reach;
    for (int i = 1; i <= topside_segments; ++i) {
        const double t = static_cast<double>(i) / topside_segments;
        points.push_back(waterline * square(1 - t) + control * (2 * t * (1 - t)) +
                         deck * square(t));
    }
    return points;
}

}  // namespace demihull
