#include "formats/hulls/offsets.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <span>

#include <functional>
#include "demihull/results.hpp"
#include "design/units.hpp"
#include "formats/hulls/offset_labels.hpp"
#include "formats/hulls/station_loft.hpp"
#include "formats/limits.hpp"
#include "formats/table_cells.hpp"
#include "formats/table_reader.hpp"
#include "formats/table_units.hpp"
#include "formats/text.hpp"
#include "numerics/constants.hpp"
#include "text/phrase.hpp"

namespace demihull {
namespace {

using Row = TextTable::Row;

class OffsetReader {
public:
    OffsetReader(std::string_view text, const std::string& place, GivenUnit unit)
        : text_(text), place_(&place), given_(unit) {}

    LoftedHull read() {
        const std::optional<TextTable> headed = read_headed_table(
            text_,
            {{{"x", "position", "longitudinal", "longitudinal position", "long", "long.",
               "long. pos", "long. pos.", "distance"},
              Quantity::Length,
              true,
              {"station", "length"}},
             {{"y", "half-breadth", "half breadth", "halfbreadth", "half-beam", "half beam",
               "offset", "transverse", "trans"},
              Quantity::Length},
             {{"z", "height", "height above base", "height above baseline", "vertical", "vert"},
              Quantity::Length,
              true,
              {"waterline", "wl"}},
             {{"unit", "units"}, Quantity::Plain, false}},
            *place_);
        table_ = headed ? *headed : read_loose_table(text_);
        table_.unit_sizes.resize(3);
        has_unit_column_ = headed.has_value();
        try {
            hull_.unit = given_.value_or(1);
            if (headed) {
                check_doubtful_columns();
                read_points(table_.rows);
            } else {
                read_without_header();
            }
            line_ = 0;
            if (has_eighths_ && has_bare_ && hull_.unit != foot) {
                throw InputError(
                    "some lengths are in feet, inches and eighths and others are bare numbers; "
                    "give the unit of those as file_unit");
            }
            loft_points(hull_, points_);
        } catch (const InputError& error) {
            throw InputError({}, error.cause(),
                             line_ == 0 ? *place_ : place_of_line(*place_, line_));
        }
        return std::move(hull_);
    }

private:
    double length_in(const std::string& cell, GivenUnit own = {}) {
        const bool eighths = is_feet_inches_eighths(cell);
        const double length = parse_quantity(table_.with_decimal_point(cell), Quantity::Length,
                                             own.value_or(hull_.unit));
        has_eighths_ = has_eighths_ || eighths;
        has_bare_ =
            has_bare_ || (!eighths && !own && !given_ && length != 0 && looks_numeric(cell));
        if (std::abs(length) > farthest_coordinate) {
            throw InputError(phrase(R"("{}" is too far from the origin for any hull)", cell));
        }
        return length;
    }

    void take_unit_named_in(std::string_view remarks) {
        if (const GivenUnit named = unit_in_remarks(remarks, Quantity::Length)) {
            if (given_ && given_ != named) {
                hull_.notes.emplace_back(
                    "The table names its own unit, which was used in place of the one given.");
            }
            given_ = hull_.unit = *named;
        }
    }

    void check_doubtful_columns() const {
        for (std::size_t column = 0; column < 3; ++column) {
            std::vector<std::string> labels;
            for (const Row& row : table_.doubtful[column] ? table_.rows : std::vector<Row>{}) {
                labels.push_back(row.cells[column]);
            }
            check_not_numbered(labels, column == 0 ? "stations" : "waterlines");
        }
    }

    // A station's x may stand on its first row alone.
    void read_points(std::span<const Row> rows) {
        for (const auto& [line, cells] : rows) {
            line_ = line;
            if (cells.size() < 3 || cells[1].empty() || cells[2].empty() ||
                (cells[0].empty() && points_.empty())) {
                throw InputError("this row needs x, y and z");
            }
            const auto at = [&](std::size_t column) {
                return length_in(
                    cells[column],
                    has_unit_column_ && !cells[3].empty()
                        ? parse_quantity("1 " + unit_symbol(cells[3], Quantity::Length),
                                         Quantity::Length)
                        : table_.unit_sizes[column]);
            };
            points_.push_back({cells[0].empty() ? points_.back().x : at(0), at(1), at(2)});
        }
    }

    void read_without_header() {
        std::span<const Row> rows = table_.rows;
        const auto data = std::ranges::find_if(rows, is_mostly_numbers);
        if (data == rows.end()) {
            throw InputError(
                "this is not a table of offsets: it has neither a header that names x, y and z, "
                "nor rows of numbers");
        }
        const std::span<const Row> titles(rows.begin(), data);
        rows = without_footer({data, rows.end()}, table_.separator);
        if (rows.empty()) {
            throw InputError("this is not a table of offsets");
        }
        const auto share_with = [&](std::size_t cells) {
            return static_cast<double>(std::ranges::count(
                       rows, cells, [](const Row& row) { return row.cells.size(); })) /
                   static_cast<double>(rows.size());
        };
        const bool flagged =
            titles.size() == 1 && (titles[0].cells == std::vector<std::string>{"0"} ||
                                   titles[0].cells == std::vector<std::string>{"1"});
        if (flagged && data->cells.size() >= 3) {
            hull_.unit = given_.value_or(titles[0].cells[0] == "1" ? foot : 1);
            read_freeship(rows);
            return;
        }
        take_unit_named_in(remarks_beside(rows, text_));
        std::vector<std::string_view> cells;
        for (const Row& row : rows) {
            cells.insert(cells.end(), row.cells.begin(), row.cells.end());
        }
        check_for_thousands(cells);
        if (share_with(2) > 0.5) {
            read_blocks(rows, titles);
        } else if (share_with(3) == 1 && std::ranges::adjacent_find(rows, {}, [](const Row& row) {
                                             return row.cells[0];
                                         }) != rows.end()) {
            if (!titles.empty() && titles.back().cells.size() == 3 && table_.separator != ' ') {
                line_ = titles.back().line;
                throw InputError(
                    "these are not the usual names of offsets; call the columns x, y and z");
            }
            hull_.notes.emplace_back(
                "The table has no header, so its columns were taken as x, y and z.");
            read_points(rows);
        } else {
            const bool labelled =
                !titles.empty() && titles.back().cells.size() + 1 >= data->cells.size() &&
                data->cells.size() > 2 && !without_label(data->cells[0]).empty() &&
                looks_numeric(without_label(titles.back().cells.back()).substr(0, 1));
            read_grid(without_numbering({labelled ? data - 1 : data, data + std::ssize(rows)}));
        }
    }

    // An empty line ends a station, whose x may wander a little.
    void read_freeship(std::span<const Row> rows) {
        if (lower_case(rows.back().cells[0]) != "eof") {
            throw InputError(R"(the FREE!ship file is cut short: it does not end with "EOF")");
        }
        rows = rows.first(rows.size() - 1);
        read_points(rows);
        const double wander = 2e-3 * bounds({points_}).size().x;
        for (std::size_t index = 1; index < rows.size(); ++index) {
            const bool same = rows[index].line == rows[index - 1].line + 1 &&
                              std::abs(points_[index].x - points_[index - 1].x) < wander;
            points_[index].x = same ? points_[index - 1].x : points_[index].x;
        }
    }

    // Each station is headed by its x and its count of points, or by its x alone.
    void read_blocks(std::span<const Row> rows, std::span<const Row> titles) {
        const auto is_point = [](const Row& row) {
            return row.cells.size() == 2 && std::ranges::all_of(row.cells, looks_numeric);
        };
        const bool counted = std::ranges::none_of(rows, [](const Row& row) {
            return row.cells.size() < 2 || !looks_numeric(row.cells[0]);
        });
        const std::size_t y = puts_heights_first(titles) ? 1 : 0;
        std::vector<std::string> numbers;
        if (!counted && !titles.empty() && is_point(rows.front())) {
            rows = {rows.begin() - 1, rows.end()};
        }
        for (std::size_t blocks = 0; !rows.empty();) {
            const Row& head = rows.front();
            line_ = head.line;
            rows = rows.subspan(1);
            check_limit(++blocks, most_stations, "stations");
            const std::string position = counted ? head.cells[0] : last_number_in(head);
            const double x = length_in(position);
            if (names_a_line(head.cells[0]) &&
                without_label(fmt::format("{}", fmt::join(head.cells, " "))) == position) {
                numbers.push_back(position);
            }
            const auto ahead = rows.first(std::min(rows.size(), most_station_points + 1));
            const auto run =
                static_cast<double>(std::ranges::find_if_not(ahead, is_point) - ahead.begin());
            const double count = counted ? parse_number(head.cells[1]).value_or(0) : run;
            if (count < 1 || count > run || count != std::floor(count) ||
                (count < run && head.cells.size() > 2)) {
                throw InputError(phrase(
                    "this station announces {} points, and {} follow it; the file may be cut short",
                    counted ? head.cells[1] : "its", run));
            }
            for (const auto& [line, cells] : rows.first(static_cast<std::size_t>(count))) {
                line_ = line;
                points_.push_back({x, length_in(cells[y]), length_in(cells[1 - y])});
            }
            rows = rows.subspan(static_cast<std::size_t>(count));
        }
        line_ = 0;
        check_not_numbered(numbers, "stations");
    }

    std::vector<double> positions_in(const std::vector<std::string>& labels, std::string_view where,
                                     bool numbered) {
        std::vector<double> positions;
        positions.reserve(labels.size());
        std::vector<std::string> numbers;
        for (const std::string& label : labels) {
            positions.push_back(without_label(label).empty() ? no_value
                                                             : length_in(without_label(label)));
            if (numbered || names_a_line(label)) {
                numbers.push_back(without_label(label));
            }
        }
        check_not_numbered(numbers, "stations or waterlines");
        const auto in_order = [&](auto before) {
            return std::ranges::adjacent_find(positions, std::not_fn(before)) == positions.end();
        };
        if (positions.size() < 2 || !(in_order(std::less{}) || in_order(std::greater{}))) {
            throw InputError(phrase(
                "this looks like a grid of half-breadths, but its {} does not hold positions that "
                "rise or fall. Put the height of each waterline in the first row and the x of each "
                "station in the first column, as lengths and not as numbers or names",
                where));
        }
        return positions;
    }

    // A cell that is empty or a dash has no hull: the section then starts above it, or ends below.
    void add_grid_station(double x, const std::vector<double>& heights,
                          const std::vector<double>& breadths) {
        Polyline station;
        for (std::size_t index = 0; index < heights.size(); ++index) {
            station.push_back({x, breadths[index], heights[index]});
        }
        std::ranges::sort(station, {}, &Vec3::z);
        Vec3 last{x, 0, station.front().z};
        for (const Vec3& point : station) {
            last = std::isnan(point.y) ? Vec3{x, last.y, last.y == 0 ? point.z : last.z} : point;
            points_.push_back(last);
        }
    }

    void read_grid(std::span<const Row> rows) {
        line_ = rows.front().line;
        std::vector<std::string> across = rows.front().cells;
        take_unit_named_in(across.front());
        rows = rows.subspan(1);
        std::vector<std::string> down;
        std::size_t width = 0;
        for (const Row& row : rows) {
            down.push_back(row.cells[0]);
            width = std::max(width, row.cells.size());
        }
        const bool numbered = across.size() >= width && names_a_line(across.front());
        if (across.size() >= width) {
            across.erase(across.begin());
        }
        const std::vector<double> columns =
            positions_in(across, "first row", numbered && across.size() > down.size());
        line_ = 0;
        const std::vector<double> lines =
            positions_in(down, "first column", numbered && across.size() <= down.size());
        const auto cell = [&](std::size_t row, std::size_t column) {
            const auto& [line, cells] = rows[row];
            line_ = line;
            // Between spaces there is no telling which cells are empty.
            if (cells.size() > columns.size() + 1 ||
                (table_.separator == ' ' && cells.size() <= columns.size())) {
                throw InputError(
                    phrase("this row has {} half-breadths, for {} positions; put a dash where "
                           "there is no hull",
                           cells.size() - 1, columns.size()));
            }
            return column + 1 >= cells.size() ||
                           cells[column + 1].find_first_not_of("-–—") == std::string::npos
                       ? no_value
                       : length_in(cells[column + 1]);
        };
        check_limit(columns.size() * lines.size(), most_triangles / 10, "cells in the grid");
        // A hull is longer than it is deep.
        const bool stations_down =
            std::abs(lines.back() - lines.front()) >= std::abs(columns.back() - columns.front());
        const std::vector<double>& stations = stations_down ? lines : columns;
        const std::vector<double>& heights = stations_down ? columns : lines;
        for (std::size_t station = 0; station < stations.size(); ++station) {
            std::vector<double> breadths(heights.size());
            for (std::size_t height = 0; height < heights.size(); ++height) {
                breadths[height] = stations_down ? cell(station, height) : cell(height, station);
            }
            add_grid_station(stations[station], heights, breadths);
        }
        hull_.notes.push_back(
            phrase("The table was read as half-breadths at {} stations over {:.4g} m and {} "
                   "waterlines over {:.4g} m, joined by straight lines.",
                   stations.size(), std::abs(stations.back() - stations.front()), heights.size(),
                   std::abs(heights.back() - heights.front())));
    }

    std::string_view text_;
    const std::string* place_;
    GivenUnit given_;
    TextTable table_;
    std::size_t line_ = 0;
    bool has_unit_column_ = false;  // which may be empty
    bool has_eighths_ = false;
    bool has_bare_ = false;
    std::vector<Vec3> points_;
    LoftedHull hull_;
};

}  // namespace

LoftedHull parse_offsets(std::string_view text, const std::string& place, GivenUnit unit) {
    return OffsetReader(text, place, unit).read();
}

}  // namespace demihull
