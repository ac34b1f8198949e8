#include "formats/hulls/offsets.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <span>

#include <functional>
#include "demihull/results.hpp"
#include "design/units.hpp"
#include "formats/hulls/station_loft.hpp"
#include "formats/limits.hpp"
#include "formats/table_cells.hpp"
#include "formats/table_reader.hpp"
#include "formats/table_units.hpp"
#include "formats/text.hpp"
#include "numerics/constants.hpp"

namespace demihull {
namespace {

using Row = TextTable::Row;

// 0, ½, 1, 2, 3: the numbers of stations or waterlines, which only chance makes lengths too.
bool are_numbers(std::vector<double> values) {
    std::ranges::sort(values);
    double longest = 0;
    for (std::size_t index = 1; index < values.size(); ++index) {
        longest = std::max(longest, values[index] - values[index - 1]);
    }
    return (longest == 1 || longest == 2) && std::abs(values.front()) <= 1 && values.back() >= 2 &&
           std::ranges::all_of(values,
                               [](double value) { return 4 * value == std::round(4 * value); });
}

// Of labels that have no unit.
void check_not_numbered(const std::vector<std::string>& labels, std::string_view what) {
    std::vector<double> values;
    for (const std::string& label : labels) {
        const std::optional<double> value = parse_any_decimal(label);
        if (!value && !label.empty()) {
            return;
        }
        values.push_back(value.value_or(values.empty() ? 0 : values.back()));
    }
    if (are_numbers(values)) {
        throw InputError(
            fmt::format("its {} seem to be numbered, and their positions are needed. Give those in "
                        "place of the numbers; if these are "
                        "lengths, call them x and z, or write their unit",
                        what));
    }
}

bool is_named(std::string_view cell, std::initializer_list<std::string_view> starts) {
    const std::string name = lower_case(cell);
    return name.find_first_of("([") == std::string::npos &&
           std::ranges::any_of(starts,
                               [&](std::string_view start) { return name.starts_with(start); });
}

bool names_a_line(std::string_view cell) {
    return is_named(cell, {"st", "wl", "waterline", "section", "frame", "fr", "no"});
}

bool is_mostly_numbers(const Row& row) {
    const auto numbers = std::ranges::count_if(row.cells, looks_numeric);
    return numbers >= 2 &&
           2 * numbers >= std::ranges::count_if(row.cells, [](const std::string& cell) {
               return cell.find_first_not_of("-–—") != std::string::npos;
           });
}

// Without the "WL" of "WL 0.5", the "x=" of "x=12" or the brackets of "0.5 (m)".
std::string without_label(std::string cell) {
    std::erase_if(cell, [](char letter) { return letter == '(' || letter == ')'; });
    return cell.erase(0, cell.find_first_of("-.0123456789"));
}

// A grid may have its stations' numbers in a column, or a row, before their positions.
std::vector<Row> without_numbering(std::vector<Row> rows) {
    const auto is_position = [](const std::string& cell) {
        return without_label(cell).empty() &&
               is_named(cell.substr(0, cell.find_first_of("([")), {"x", "pos", "long", "dist"});
    };
    if (rows.size() > 2 && is_position(rows[1].cells[0])) {
        rows.erase(rows.begin());
    } else if (rows[0].cells.size() > 2 && is_position(rows[0].cells[1])) {
        for (Row& row : rows) {
            row.cells.erase(row.cells.begin());
            row.cells.resize(std::max<std::size_t>(row.cells.size(), 1));
        }
    }
    return rows;
}

// "3.6 m" of "Station 3 at 3.6 m".
std::string last_number_in(const Row& row) {
    const std::string line = fmt::format("{}", fmt::join(row.cells, " "));
    const std::size_t digit = line.find_last_of("0123456789");
    return digit == std::string::npos
               ? line
               : without_label(line.substr(line.find_last_not_of("0123456789.,+-", digit) + 1));
}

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
            throw InputError(fmt::format(R"("{}" is too far from the origin for any hull)", cell));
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
        const bool heights_first = std::ranges::any_of(titles, [](const Row& row) {
            return row.cells.size() == 2 &&
                   is_named(row.cells[0].substr(0, row.cells[0].find_first_of("([")),
                            {"z", "height"}) &&
                   is_named(row.cells[1].substr(0, row.cells[1].find_first_of("([")),
                            {"y", "half", "offset"});
        });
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
                throw InputError(fmt::format(
                    "this station announces {} points, and {} follow it; the file may be cut short",
                    counted ? head.cells[1] : "its", run));
            }
            for (const auto& [line, cells] : rows.first(static_cast<std::size_t>(count))) {
                line_ = line;
                points_.push_back({x, length_in(cells[heights_first ? 1 : 0]),
                                   length_in(cells[heights_first ? 0 : 1])});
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
            throw InputError(fmt::format(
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
                    fmt::format("this row has {} half-breadths, for {} positions; put a dash where "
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
            fmt::format("The table was read as half-breadths at {} stations over {:.4g} m and {} "
                        "waterlines over {:.4g} m, joined by straight lines.",
                        stations.size(), std::abs(stations.back() - stations.front()),
                        heights.size(), std::abs(heights.back() - heights.front())));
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
