#include "formats/hulls/offset_series.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "formats/hulls/offset_labels.hpp"
#include "formats/table_cells.hpp"
#include "text/input_limits.hpp"
#include "text/strings.hpp"

namespace demihull {

void SeriesCollector::start_block(const std::vector<OffsetCell>& labels) {
    std::map<std::string, std::size_t> seen;
    block_.clear();
    for (const OffsetCell& label : labels) {
        const std::optional<double> number =
            parse_any_decimal(plain_length(without_label(label.text)));
        const std::string key = number ? fmt::format("{}", *number) : lower_case(label.text);
        block_.push_back(stations_.try_emplace({key, seen[key]++}, stations_.size()).first->second);
    }
    check_limit(stations_.size(), most_stations, "stations");
}

void SeriesCollector::add(OffsetHeading heading, const std::string& title,
                          const std::vector<OffsetCell>& cells) {
    // A bare number heads a waterline, or a buttock where it heads heights.
    if (heading.line == HullLine::None && !heading.number.empty() &&
        heading.name == heading.number) {
        heading.line = heading.measure == Offset::Height ? HullLine::Buttock : HullLine::Waterline;
    }
    auto series = std::ranges::find_if(series_, [&](const OffsetSeries& other) {
        return heading.heads_stations() && other.heading.heads_stations() &&
               heading.measure == other.heading.measure;
    });
    if (series == series_.end()) {
        check_limit(series_.size() + 1, most_station_points, "lines in the table");
        series = series_.insert(series, {std::move(heading), title});
    }
    check_limit(series_.size() * stations_.size(), most_triangles / 10, "cells in the table");
    series->cells.resize(stations_.size());
    for (std::size_t index = 0; index < block_.size(); ++index) {
        OffsetCell& cell = series->cells[block_[index]];
        cell = cell.text.empty() ? cells[index] : cell;
    }
}

// A table of points may have a column for the deck too, but its y and z belong to no line.
std::optional<LineTable> SeriesCollector::table(std::string_view text) {
    std::set<std::string> lines;
    bool has_edge = false;
    for (OffsetSeries& series : series_) {
        const OffsetHeading& heading = series.heading;
        if (heading.name.empty() && heading.measure == Offset::Breadth) {
            return std::nullopt;
        }
        series.cells.resize(stations_.size());
        has_edge = has_edge || heading.names_an_edge();
        if (heading.line != HullLine::None) {
            lines.insert(heading.name);
        }
    }
    if (!has_edge || lines.size() < 2) {
        return std::nullopt;
    }
    std::ranges::sort(used_, {}, &TextTable::Row::line);
    return LineTable{series_, remarks_beside(used_, text)};
}

}  // namespace demihull
