#include "stability/landmarks.hpp"

#include <algorithm>

#include "demihull/results.hpp"
#include "numerics/solvers.hpp"

namespace demihull {
namespace {

enum class Event : std::uint8_t { AllEmerge, AnyImmerses };

double first_heel(const RightingCurve& curve, const std::vector<Vec3>& points, Event event,
                  double sign, int last_degree = 90) {
    if (points.empty()) {
        return Landmarks::never;
    }
    // Positive once it has happened.
    const ScalarFunction past = [&](double heel) {
        const std::optional<Flotation> found = curve.at(sign * heel);
        if (!found) {
            return no_value;
        }
        Plane water = found->water();
        water.normal.y *= sign;
        double lowest = Landmarks::never;
        for (const Vec3& point : points) {
            lowest = std::min(lowest, water.height_of(point));
        }
        return event == Event::AllEmerge ? lowest : -lowest;
    };
    for (int degree = 0; degree <= last_degree; ++degree) {
        if (past(degree) > 0) {
            return degree == 0 ? 0 : find_root(past, degree - 1, degree, 1e-6).value_or(degree - 1);
        }
    }
    return Landmarks::never;
}

}  // namespace

Landmarks find_landmarks(const RightingCurve& curve, const Sentinels& sentinels, double sign) {
    double bilge = first_heel(curve, sentinels.dry_keels, Event::AnyImmerses, sign);
    for (const Vec3& point : sentinels.bilges) {
        bilge = std::min(bilge, first_heel(curve, {point}, Event::AllEmerge, sign));
    }
    return {
        .lift_off = first_heel(curve, sentinels.windward_hull, Event::AllEmerge, sign),
        .main_hull_lift_off = first_heel(curve, sentinels.main_hull, Event::AllEmerge, sign),
        .bilge_emergence = bilge,
        .deck_edge_immersion = first_heel(curve, sentinels.deck_edges, Event::AnyImmerses, sign),
        .downflooding = first_heel(curve, sentinels.openings, Event::AnyImmerses, sign, 180)};
}

std::optional<Vec3> bilge_of(const Mesh& hull, double x, double draft) {
    std::vector<Polyline> wet;
    for (const Polyline& loop : slice(hull, station_plane(x))) {
        std::ranges::move(parts_below(loop, level_plane(draft)), std::back_inserter(wet));
    }
    if (wet.empty()) {
        return std::nullopt;
    }
    const Vec3 size = bounds(wet).size();
    const auto reach = [&size](const Vec3& point) {
        return 2 * point.y * size.z - point.z * size.y;
    };
    Vec3 farthest = wet.front().front();
    for (const Polyline& line : wet) {
        farthest = std::ranges::max({farthest, std::ranges::max(line, {}, reach)}, {}, reach);
    }
    return farthest;
}

std::vector<Vec3> deck_edge_of(const Mesh& hull, double draft) {
    const Box box = bounds(hull);
    std::vector<Vec3> edge;
    for (const double share : evenly_spaced(0.001, 0.999, 41)) {
        Polyline points;
        for (const Polyline& loop :
             slice(hull, station_plane(std::lerp(box.low.x, box.high.x, share)))) {
            points.insert(points.end(), loop.begin(), loop.end());
        }
        // A station through a raked end or a bulb does not reach the deck.
        const auto height = [](const Vec3& point) { return point.z; };
        if (!points.empty() && std::ranges::max(points, {}, height).z > draft) {
            const Vec3 corner = std::ranges::max(
                points, {}, [](const Vec3& point) { return 2 * point.z + point.y; });
            edge.push_back(corner);
        }
    }
    return edge;
}

}  // namespace demihull
