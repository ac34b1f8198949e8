#include "formats/table_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "demihull/error.hpp"
#include "demihull/results.hpp"
#include "design/units.hpp"
#include "formats/limits.hpp"
#include "formats/text.hpp"

namespace demihull {
namespace {

using Cells = std::vector<std::string>;

constexpr std::string_view separators = "\t;, ";

Cells cells_of(std::string_view line, char separator) {
    if (separator == ' ') {
        const std::vector<std::string_view> found = words(line);
        return {found.begin(), found.end()};
    }
    Cells cells(1);
    bool quoted = false;
    for (std::size_t i = 0; i < line.size(); ++i) {
        const bool quote = line[i] == '"' && (quoted || trim(cells.back()).empty());
        if (quote && quoted && line.substr(i + 1).starts_with('"')) {
            cells.back() += line[i++];
        } else if (quote) {
            quoted = !quoted;
        } else if (line[i] == separator && !quoted) {
            cells.emplace_back();
        } else {
            cells.back() += line[i];
        }
    }
    for (std::string& cell : cells) {
        cell = std::string(trim(cell));
    }
    return cells;
}

// Not an item called "#2 engine", nor a spreadsheet's "#N/A" or "#REF!": their rows would be lost.
bool is_comment(std::string_view cell) {
    const bool error =
        cell == "#N/A" || (words(cell).size() == 1 && (cell.ends_with('!') || cell.ends_with('?')));
    return cell.starts_with('#') && cell.find_first_of("0123456789") != 1 && !error;
}

// Without empty rows and comments, and each without the empty cells at its end.
std::vector<TextTable::Row> rows_of(std::string_view text, char separator) {
    std::vector<TextTable::Row> rows;
    std::size_t number = 0;
    for (const std::string_view line : split(text, '\n')) {
        Cells cells = cells_of(line, separator);
        while (!cells.empty() && cells.back().empty()) {
            cells.pop_back();
        }
        ++number;
        check_limit(cells.size(), most_table_columns, "cells in a row");
        const auto first = std::ranges::find_if_not(cells, &std::string::empty);
        if (first != cells.end() && !is_comment(*first)) {
            rows.push_back({number, std::move(cells)});
        }
    }
    return rows;
}

// A decimal comma is certain where a comma cannot be marking thousands.
bool has_decimal_comma(const std::vector<TextTable::Row>& rows, char separator) {
    const auto shows_one = [separator](const std::string& cell) {
        const std::size_t comma = cell.find(',');
        return comma != std::string::npos &&
               cell.find_first_not_of("+-0123456789,") == std::string::npos &&
               comma == cell.rfind(',') &&
               (separator == ';' || cell.size() != comma + 4 || cell.starts_with("0,") ||
                cell.starts_with("-0,"));
    };
    return std::ranges::any_of(
        rows, [&](const TextTable::Row& row) { return std::ranges::any_of(row.cells, shows_one); });
}

std::string without_brackets(std::string_view text) {
    std::string inner(text);
    std::erase_if(inner, [](char letter) {
        return std::string_view("()[]").find(letter) != std::string_view::npos;
    });
    return std::string(trim(inner));
}

// The unit, which may be empty, if the cell is a title of this column: "GZ (mm)", "gz_mm".
std::optional<std::string> unit_in_title(std::string cell, const WantedColumn& column) {
    std::ranges::replace(cell, '_', ' ');
    const auto names_it = [&](std::string_view name) {
        return std::ranges::find(column.names, lower_case(trim(name))) != column.names.end();
    };
    if (names_it(cell)) {
        return "";
    }
    const std::size_t bracket = cell.find_first_of("([");
    const std::size_t cut = bracket == std::string::npos ? cell.rfind(' ') : bracket;
    if (cut == std::string::npos || !names_it(std::string_view(cell).substr(0, cut))) {
        return std::nullopt;
    }
    // An unbracketed word that is no unit makes it another column: "GZ area".
    const std::string unit = without_brackets(cell.substr(cut));
    return bracket != std::string::npos || is_unit(unit, column.quantity) ? std::optional(unit)
                                                                          : std::nullopt;
}

struct Header {
    std::vector<std::optional<std::size_t>> positions;
    Cells units;
};

std::optional<Header> header_in(const Cells& cells, const std::vector<WantedColumn>& columns) {
    Header header;
    for (const WantedColumn& column : columns) {
        const auto titles = [&](const std::string& cell) {
            return unit_in_title(cell, column).has_value();
        };
        const auto found = std::ranges::find_if(cells, titles);
        if (found == cells.end() && column.required) {
            return std::nullopt;
        }
        if (std::ranges::count_if(cells, titles) > 1) {
            throw InputError(fmt::format("more than one column could be {}", column.names.front()));
        }
        header.positions.push_back(found == cells.end()
                                       ? std::nullopt
                                       : std::optional<std::size_t>(found - cells.begin()));
        header.units.push_back(found == cells.end() ? ""
                                                    : unit_in_title(*found, column).value_or(""));
    }
    const auto named = std::ranges::count_if(
        header.positions, [](const auto& position) { return position.has_value(); });
    return named >= 2 ? std::optional(header) : std::nullopt;
}

Cells wanted_cells(const Cells& cells, const Header& header) {
    Cells wanted;
    for (const std::optional<std::size_t>& position : header.positions) {
        wanted.push_back(position && *position < cells.size() ? cells[*position] : "");
    }
    return wanted;
}

// A second line of the header may hold the units.
bool take_units(Header& header, const Cells& cells, const std::vector<WantedColumn>& columns) {
    Cells units = wanted_cells(cells, header);
    bool any = false;
    for (std::size_t i = 0; i < units.size(); ++i) {
        units[i] = without_brackets(units[i]);
        if (!units[i].empty() && !is_unit(units[i], columns[i].quantity)) {
            return false;
        }
        any = any || !units[i].empty();
        units[i] = units[i].empty() ? header.units[i] : units[i];
    }
    header.units = units;
    return any;
}

TextTable table_under(std::span<const TextTable::Row> rows, Header header,
                      const std::vector<WantedColumn>& columns, const std::string& place) {
    const TextTable::Row& titles = rows.front();
    const bool two_lines = rows.size() > 1 && take_units(header, rows[1].cells, columns);
    TextTable table;
    for (std::size_t i = 0; i < columns.size(); ++i) {
        const std::string& unit = header.units[i];
        if (!unit.empty() && !is_unit(unit, columns[i].quantity)) {
            throw InputError({},
                             fmt::format("\"{}\" is not a unit of the column {}", unit,
                                         columns[i].names.front()),
                             place_of_line(place, titles.line));
        }
        table.unit_sizes.push_back(
            unit.empty() ? std::nullopt
                         : std::optional(parse_quantity("1 " + unit, columns[i].quantity)));
    }
    for (const TextTable::Row& row : rows.subspan(two_lines ? 2 : 1)) {
        if (row.cells.size() > titles.cells.size()) {
            throw InputError({},
                             fmt::format("this row has {} cells, but the header has {}",
                                         row.cells.size(), titles.cells.size()),
                             place_of_line(place, row.line));
        }
        table.rows.push_back({row.line, wanted_cells(row.cells, header)});
    }
    return table;
}

std::optional<TextTable> bare_numbers(std::string_view text, std::size_t width) {
    for (const char separator : separators) {
        TextTable table = read_bare_table(text, separator);
        const auto fits = [width](const TextTable::Row& row) { return row.cells.size() == width; };
        if (!table.rows.empty() && std::ranges::all_of(table.rows, fits) &&
            table.rows.front().cells.front().find_first_of("+-0123456789") == 0) {
            table.unit_sizes.resize(width);
            return table;
        }
    }
    return std::nullopt;
}

}  // namespace

std::string TextTable::with_decimal_point(std::string cell) const {
    if (decimal_comma && cell.find('.') != std::string::npos) {
        throw InputError(
            fmt::format("\"{}\" has a point, but other numbers have decimal commas", cell));
    }
    if (decimal_comma) {
        std::ranges::replace(cell, ',', '.');
    }
    return cell;
}

std::optional<TextTable> read_headed_table(std::string_view text,
                                           const std::vector<WantedColumn>& columns,
                                           const std::string& place) {
    for (const char separator : separators) {
        const std::vector<TextTable::Row> rows = rows_of(text, separator);
        for (std::size_t index = 0; index < rows.size(); ++index) {
            std::optional<Header> header;
            try {
                header = header_in(rows[index].cells, columns);
            } catch (const InputError& error) {
                throw InputError({}, error.cause(), place_of_line(place, rows[index].line));
            }
            if (header) {
                TextTable table =
                    table_under(std::span(rows).subspan(index), *header, columns, place);
                table.decimal_comma = has_decimal_comma(table.rows, separator);
                return table;
            }
        }
    }
    return std::nullopt;
}

TextTable read_bare_table(std::string_view text, char separator) {
    TextTable table;
    table.rows = rows_of(text, separator);
    table.decimal_comma = has_decimal_comma(table.rows, separator);
    return table;
}

bool looks_numeric(std::string_view cell) {
    return cell.find_first_not_of("0123456789.,+-eE") == std::string_view::npos &&
           cell.find_first_of("0123456789") != std::string_view::npos;
}

TextTable read_loose_table(std::string_view text) {
    // A comma comes last: in "0,5 1,5" it is a decimal mark, but "0, 5" is two numbers.
    const auto fits = [](const TextTable::Row& row) {
        const auto is_number = [](const std::string& cell) {
            return looks_numeric(cell) && std::ranges::count(cell, ',') < 2 && !cell.ends_with(',');
        };
        return std::ranges::count_if(row.cells, is_number) >= 2;
    };
    TextTable best;
    std::ptrdiff_t most = -1;
    for (const char separator : std::string_view("\t; ,")) {
        TextTable table = read_bare_table(text, separator);
        if (const std::ptrdiff_t count = std::ranges::count_if(table.rows, fits); count > most) {
            most = count;
            best = std::move(table);
        }
    }
    return best;
}

std::vector<NumberRow> read_number_table(std::string_view text,
                                         const std::vector<WantedColumn>& columns,
                                         const std::string& place, bool may_be_bare) {
    std::optional<TextTable> table = read_headed_table(text, columns, place);
    if (!table && may_be_bare) {
        table = bare_numbers(text, columns.size());
    }
    if (!table) {
        Cells names(columns.size());
        std::ranges::transform(columns, names.begin(),
                               [](const WantedColumn& column) { return column.names.front(); });
        throw InputError(
            {},
            fmt::format("no line is a header that names the columns {}", fmt::join(names, ", ")),
            place);
    }
    std::vector<NumberRow> rows;
    for (const TextTable::Row& row : table->rows) {
        NumberRow& read = rows.emplace_back(NumberRow{row.line, {}});
        try {
            for (std::size_t i = 0; i < columns.size(); ++i) {
                read.numbers.push_back(row.cells[i].empty()
                                           ? no_value
                                           : parse_quantity(table->with_decimal_point(row.cells[i]),
                                                            columns[i].quantity,
                                                            table->unit_sizes[i].value_or(1)));
            }
        } catch (const InputError& error) {
            throw InputError({}, error.cause(), place_of_line(place, row.line));
        }
    }
    return rows;
}

std::string place_of_line(const std::string& place, std::size_t line) {
    return fmt::format("{}:{}", place, line);
}

}  // namespace demihull
