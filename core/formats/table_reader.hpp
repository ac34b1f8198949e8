#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "demihull/quantity.hpp"

// Tables as people save or paste them: parted by commas, semicolons, tabs or spaces, with titles,
// "#" comments and empty rows, with the columns in any order, and with units in the header.

namespace demihull {

struct WantedColumn {
    /// In lower case, with spaces between words. The first is used in messages.
    std::vector<std::string> names;
    Quantity quantity = Quantity::Plain;
    bool required = true;
    /// The first of these that fits is taken if no column has one of the others: "station" may be
    /// a position or a number.
    std::vector<std::string> doubtful_names{};
    /// Whether a unit in the table's titles is the column's, where its header gives none.
    bool unit_may_be_in_titles = true;
};

struct TextTable {
    struct Row {
        std::size_t line = 0;
        std::vector<std::string> cells;  ///< one for each wanted column; empty if it is absent
    };

    /// For each wanted column, in its quantity's file unit; nothing where neither the header nor
    /// the titles give one.
    std::vector<std::optional<double>> unit_sizes{};
    std::vector<Row> rows{};
    bool decimal_comma = false;
    char separator = ',';
    /// For each wanted column, whether it has a doubtful name and no unit.
    std::vector<bool> doubtful{};
    /// For each wanted column, its heading as written.
    std::vector<std::string> titles{};
    /// The titles, comments and footer of a table that has a header.
    std::string remarks{};

    /// The cell with a decimal point. Throws InputError if it mixes the two marks.
    std::string with_decimal_point(std::string cell) const;
};

/// The rows under the first line that names every required column, and two columns at least.
/// Nothing if there is no such line. Throws InputError, with `place` and the line.
std::optional<TextTable> read_headed_table(std::string_view text,
                                           const std::vector<WantedColumn>& columns,
                                           const std::string& place);

/// Every row, with the cells in the order written.
TextTable read_bare_table(std::string_view text, char separator);

/// The same by whichever separator parts the most numbers.
TextTable read_loose_table(std::string_view text);

/// Whether a cell has a digit, and nothing that a number could not have.
bool looks_numeric(std::string_view cell);

/// Returns whether a cell is a length with a unit or a fraction, such as 2' 4" or 12 3/8.
bool looks_like_length(std::string_view cell);

struct NumberRow {
    std::size_t line = 0;
    std::vector<double> numbers;  ///< in file units; NaN for an empty cell
};

/// A table of numbers. With `may_be_bare`, one with no header and exactly these columns is read
/// too. Throws InputError, with `place` and the line.
std::vector<NumberRow> read_number_table(std::string_view text,
                                         const std::vector<WantedColumn>& columns,
                                         const std::string& place, bool may_be_bare = false);

/// "boat.csv:12"
std::string place_of_line(const std::string& place, std::size_t line);

}  // namespace demihull
