#include "formats/hulls/station_order.hpp"

#include <algorithm>

namespace demihull {
namespace {

// Two sections start near each other and end near each other, and the pen jumps far between them.
// This returns the ratio of those distances, which is about 1 or more along a single outline.
double restart_ratio(const Polyline& station, std::size_t at) {
    const double apart =
        length(station[at] - station.front()) + length(station.back() - station[at - 1]);
    const double jump = length(station[at] - station[at - 1]);
    return jump > 0 && jump > 0.5 * length(station[at - 1] - station.front())
               ? apart / (jump + length(station.back() - station.front()))
               : 1;
}

// Returns where a half-section that rose from the centreplane starts down again from the same
// point.
std::size_t turning_back(const Polyline& station) {
    const auto top = std::ranges::is_sorted_until(station, {}, &Vec3::z);
    const auto at = static_cast<std::size_t>(top - station.begin()) - 1;
    const bool back_down = top != station.end() && at >= 2 && station[at] == station[at - 1] &&
                           std::ranges::is_sorted(top, station.end(), std::greater{}, &Vec3::z);
    return back_down && station.front().y == 0 && station.back().y == 0 && station[at].y > 0 &&
                   station[at].z - station.back().z > station.back().z - station.front().z
               ? at
               : 0;
}

}  // namespace

void drop_second_side(Polyline& station) {
    const auto middle = station.begin() + std::ssize(station) / 2;
    if (station.size() >= 4 &&
        std::equal(station.begin(), middle, middle, station.end(),
                   [](const Vec3& one, const Vec3& other) { return one == mirrored(other); })) {
        station.erase(middle, station.end());
    }
}

void join_pairs(Polyline& station) {
    const Box box = bounds({station});
    const double tolerance = 1e-3 * length(box.size());
    const double middle = box.low.y < 0 && box.high.y > 0 ? 0 : box.centre().y;
    Polyline port;
    Polyline starboard;
    std::vector<int> sides;
    for (std::size_t index = 0; index < station.size(); ++index) {
        const Vec3& point = station[index];
        const Vec3& next = station[std::min(index + 1, station.size() - 1)];
        if ((point.y - middle) * (next.y - middle) < 0 && std::abs(point.z - next.z) <= tolerance) {
            port.push_back(point.y > middle ? point : next);
            starboard.push_back(point.y > middle ? next : point);
            sides.insert(sides.end(), {point.y > middle, next.y > middle});
            ++index;
        } else if (std::abs(point.y - middle) <= tolerance) {
            port.push_back(point);
        } else {
            return;
        }
    }
    // An outline that goes right round changes sides twice at most.
    sides.erase(std::ranges::unique(sides).begin(), sides.end());
    if (sides.size() <= 3) {
        return;
    }
    if (port.front().z > port.back().z) {
        std::ranges::reverse(port);
        std::ranges::reverse(starboard);
    }
    station.assign(starboard.rbegin(), starboard.rend());
    station.insert(station.end(), port.begin(), port.end());
}

void sort_by_height(Polyline& station) {
    std::ranges::stable_sort(
        station, {}, [](const Vec3& point) { return std::pair(point.z, std::abs(point.y)); });
    for (auto first = station.begin(); first != station.end();) {
        const auto last = std::find_if(first, station.end(),
                                       [&](const Vec3& point) { return point.z != first->z; });
        const auto gap = [&](const Vec3& point) {
            return std::abs(std::abs(point.y) - std::abs((first - 1)->y));
        };
        if (first != station.begin() && gap(*(last - 1)) < gap(*first)) {
            std::reverse(first, last);
        }
        first = last;
    }
}

std::size_t second_section(Polyline& station) {
    std::pair<double, std::size_t> best{0.6, 0};
    for (std::size_t at = 2; at + 2 <= station.size(); ++at) {
        best = std::min(best, {restart_ratio(station, at), at});
    }
    if (best.second > 0) {
        return best.second;
    }
    // A section that goes right round may end by repeating its first point.
    for (std::size_t at = 4; at + 4 <= station.size(); ++at) {
        if (station[at - 1] == station.front() && station[at] == station.back() &&
            station[at - 2] != station.front() && station[at + 1] != station.back()) {
            return at;
        }
    }
    // Two sections that start far apart, as where a wet deck ends, may still share their sheer.
    for (std::size_t at = 2; at + 3 <= station.size(); ++at) {
        if (station[at - 1] == station.back() && station[at] != station.back() &&
            station.back() != station.front() && station.back().y != 0 &&
            station[at + 1].z < station.back().z) {
            return at;
        }
    }
    const std::size_t at = turning_back(station);
    if (at > 0) {
        std::reverse(station.begin() + static_cast<std::ptrdiff_t>(at), station.end());
    }
    return at;
}

}  // namespace demihull
