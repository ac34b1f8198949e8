#include "formats/station_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "demihull/error.hpp"
#include "formats/table_reader.hpp"

namespace demihull {
namespace {

Vec3 point_of(const NumberRow& row) {
    const Vec3 point{row.numbers[0], row.numbers[1], row.numbers[2]};
    if (std::isnan(point.x + point.y + point.z)) {
        throw InputError("this row needs x, y and z");
    }
    if (point.y < 0) {
        throw InputError(fmt::format(
            "the half-breadth y is negative ({}); give one side of the hull only", point.y));
    }
    return point;
}

void add_point(std::vector<Polyline>& stations, const Vec3& point) {
    const auto at_x = [&](const Polyline& station) { return station.front().x == point.x; };
    if (!stations.empty() && at_x(stations.back())) {
        stations.back().push_back(point);
    } else if (std::ranges::any_of(stations, at_x)) {
        throw InputError(fmt::format(
            "the station at x = {} appears a second time; keep its points together", point.x));
    } else {
        stations.push_back({point});
    }
}

// Whether the outline, closed along the centreline, passes through itself.
bool crosses_itself(Polyline outline) {
    outline.insert(outline.begin(), {outline.front().x, 0, outline.front().z});
    outline.push_back({outline.back().x, 0, outline.back().z});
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

}  // namespace

std::vector<Polyline> parse_station_table(std::string_view text, const std::string& place) {
    std::vector<Polyline> stations;
    for (const NumberRow& row : read_number_table(
             text,
             {{{"x"}, Quantity::Length}, {{"y"}, Quantity::Length}, {{"z"}, Quantity::Length}},
             place)) {
        try {
            add_point(stations, point_of(row));
        } catch (const InputError& error) {
            throw InputError({}, error.cause(), place_of_line(place, row.line));
        }
    }
    if (stations.size() < 2) {
        throw InputError({},
                         fmt::format("a hull needs at least two stations, and this table has {}",
                                     stations.size()),
                         place);
    }
    for (Polyline& station : stations) {
        if (station.front().z > station.back().z) {
            std::ranges::reverse(station);
        }
        if (crosses_itself(station)) {
            throw InputError({},
                             fmt::format("the station at x = {} crosses itself; list its points in "
                                         "order from the keel to the deck",
                                         station.front().x),
                             place);
        }
    }
    std::ranges::sort(stations, {}, [](const Polyline& station) { return station.front().x; });
    return stations;
}

}  // namespace demihull
