#include "formats/hulls/station_loft.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "formats/limits.hpp"
#include "geometry/loft.hpp"

namespace demihull {
namespace {

// Whether a closed outline passes through itself.
bool crosses_itself(const Polyline& outline) {
    const double margin = 1e-12 * std::pow(length(bounds({outline}).size()), 4);
    const auto straddles = [&](std::size_t i, std::size_t j) {
        const Vec3 along = outline[i + 1] - outline[i];
        return cross(along, outline[j] - outline[i]).x *
                   cross(along, outline[j + 1] - outline[i]).x <
               -margin;
    };
    for (std::size_t i = 0; i + 1 < outline.size(); ++i) {
        for (std::size_t j = i + 2; j + 1 < outline.size(); ++j) {
            if (straddles(i, j) && straddles(j, i)) {
                return true;
            }
        }
    }
    return false;
}

// From aft. A table that goes waterline by waterline is sorted by height.
std::vector<Polyline> grouped(const std::vector<Vec3>& points) {
    std::map<double, Polyline> by_x;
    std::size_t runs = 0;
    for (std::size_t index = 0; index < points.size(); ++index) {
        runs += index == 0 || points[index].x != points[index - 1].x ? 1 : 0;
        by_x[points[index].x].push_back(points[index]);
    }
    check_limit(by_x.size(), most_stations, "stations");
    if (by_x.size() < 2 || by_x.size() == points.size()) {
        throw InputError(
            by_x.size() < 2
                ? fmt::format("a hull needs at least two stations, and this table has {}",
                              by_x.size())
                : "no two points share their x, so they are not stations");
    }
    std::vector<Polyline> stations;
    for (auto& [x, station] : by_x) {
        check_limit(station.size(), most_station_points, "points to a station");
        if (runs > by_x.size()) {
            std::ranges::stable_sort(station, {}, &Vec3::z);
        }
        stations.push_back(std::move(station));
    }
    return stations;
}

void check_outline(Polyline outline, bool half) {
    const double x = outline.front().x;
    if (half) {
        outline.insert(outline.begin(), {x, 0, outline.front().z});
        outline.push_back({x, 0, outline.back().z});
    }
    if (crosses_itself(outline)) {
        throw InputError(
            fmt::format("the station at x = {:.6g} m crosses itself; list its points in order from "
                        "the keel to the deck",
                        x));
    }
}

}  // namespace

void loft_points(LoftedHull& hull, const std::vector<Vec3>& points) {
    std::vector<Polyline> stations = grouped(points);
    const Box box = bounds(stations);
    // Fairing leaves half-breadths a hair below zero.
    const bool whole = std::min(box.high.y, -box.low.y) > 0.01 * box.size().y;
    for (Polyline& station : stations) {
        for (Vec3& point : station) {
            point.y = whole ? point.y : std::max(std::copysign(1.0, box.centre().y) * point.y, 0.0);
        }
        if (!whole && std::pair(station.front().z, station.front().y) >
                          std::pair(station.back().z, station.back().y)) {
            std::ranges::reverse(station);
        }
        check_outline(station, !whole);
    }
    const bool open = std::ranges::any_of(stations, [whole](const Polyline& station) {
        return whole ? station.front() != station.back() : station.back().y > 0;
    });
    if (open) {
        hull.notes.emplace_back(
            "The table has no deck, so a flat one joins its top points. Stability at large angles "
            "depends on that deck.");
    }
    hull.mesh = whole ? loft_whole(std::move(stations)) : loft(stations, Faceting::Centred);
}

}  // namespace demihull
