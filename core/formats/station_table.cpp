#include "formats/station_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "demihull/error.hpp"
#include "formats/text.hpp"

namespace demihull {
namespace {

using Cells = std::vector<std::string_view>;

struct Header {
    std::array<std::size_t, 3> columns{};  // of x, y and z
    std::size_t width = 0;
};

Cells cells_of(std::string_view line) {
    Cells cells = split(line, ',');
    for (std::string_view& cell : cells) {
        cell = trim(cell);
        if (cell.size() >= 2 && cell.starts_with('"') && cell.ends_with('"')) {
            cell = trim(cell.substr(1, cell.size() - 2));
        }
    }
    while (!cells.empty() && cells.back().empty()) {
        cells.pop_back();
    }
    return cells;
}

Header read_header(const Cells& cells) {
    constexpr std::array<std::string_view, 3> names = {"x", "y", "z"};
    Header header{.width = cells.size()};
    for (std::size_t axis = 0; axis < 3; ++axis) {
        if (std::ranges::count(cells, names[axis], lower_case) != 1) {
            throw InputError("expected the header x,y,z, with commas between the columns");
        }
        header.columns[axis] = std::ranges::find(cells, names[axis], lower_case) - cells.begin();
    }
    return header;
}

Vec3 read_point(const Cells& cells, const Header& header) {
    if (cells.size() > header.width || cells.size() <= std::ranges::max(header.columns)) {
        throw InputError(fmt::format("expected {} values with commas between them, and found {}",
                                     header.width, cells.size()));
    }
    const auto number = [&](std::size_t axis) {
        const std::string_view cell = cells[header.columns[axis]];
        const std::optional<double> value = parse_number(cell);
        if (!value) {
            throw InputError(fmt::format("\"{}\" is not a finite number", cell));
        }
        return *value;
    };
    const Vec3 point{number(0), number(1), number(2)};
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
    std::optional<Header> header;
    std::vector<Polyline> stations;
    std::size_t line_number = 0;
    for (const std::string_view line : split(text, '\n')) {
        ++line_number;
        const Cells cells = cells_of(line.substr(0, line.find('#')));
        if (cells.empty() || cells == Cells{"\""}) {
            continue;
        }
        try {
            if (header) {
                add_point(stations, read_point(cells, *header));
            } else {
                header = read_header(cells);
            }
        } catch (const InputError& error) {
            throw InputError({}, error.cause(), fmt::format("{}:{}", place, line_number));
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
