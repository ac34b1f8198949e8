#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "demihull/quantity.hpp"

namespace demihull {

/// The NaN that stands for a number that cannot be computed. Test for it with std::isnan(). A
/// warning in the same Results gives the reason.
inline constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

/// One named result, which is a number or a text.
struct Value {
    std::string key;    ///< The name for programs, such as "gz_max". No two analyses share one.
    std::string label;  ///< The name for people, such as "Greatest GZ".
    std::string group;  ///< The heading under which the value is shown.
    Quantity quantity = Quantity::Plain;
    /// The number, in the file_unit() of `quantity`, or the text.
    std::variant<double, std::string> content;
};

/// The kind of data that a Column holds.
enum class ColumnKind : std::uint8_t {
    Numbers,  ///< Numbers that all measure the column's quantity.
    Mixed,    ///< Numbers whose unit differs from row to row, and is named in another column.
    Flags,    ///< Truth values, held as 1 and 0, or as no_value where they are unknown.
    Texts,    ///< Texts, held in Column::texts.
};

/// One column of a Table.
struct Column {
    std::string key;    ///< The name for programs, such as "heel".
    std::string label;  ///< The name for people. If it is empty, the column is not shown.
    Quantity quantity = Quantity::Plain;
    std::vector<double> numbers;  ///< The cells, in the file_unit() of their quantity.
    ColumnKind kind = ColumnKind::Numbers;
    std::vector<std::string> texts{};  ///< The cells of a column of ColumnKind::Texts.
    /// The quantity of each row, for a column of ColumnKind::Mixed and for the column that names
    /// its units. The list may be empty.
    std::vector<Quantity> row_quantities{};
};

/// A table of results, whose columns all have the same length.
struct Table {
    std::string key;    ///< The name for programs, such as "gz".
    std::string title;  ///< The heading for people.
    std::vector<Column> columns;
    bool for_charts = false;  ///< If true, the table is meant for charts and is too long to print.

    std::size_t row_count() const;
    /// Returns the column with this key. Throws std::out_of_range if there is none.
    const Column& column(std::string_view column_key) const;
};

/// The kinds of warning, in order from the mildest to the gravest.
enum class WarningCode : std::uint8_t {
    Assumption,     ///< The result rests on an estimate that the designer should replace.
    NotApplicable,  ///< The analysis, or a part of it, is not defined for this vessel.
    Unconfirmed,    ///< A rule was not checked against its official text.
    Advice,         ///< The design is valid, but is outside a recommended range.
    IgnoredInput,   ///< A pinned parameter has no effect on this vessel.
    HullFile,       ///< The hull file was repaired or interpreted, and needs checking.
    OutsideRange,   ///< The method is used beyond its range of validity.
    NoEquilibrium,  ///< The vessel has no stable position in some of the conditions asked for.
    Unsafe,         ///< The vessel lists, lolls, immerses its wet deck or capsizes.
};

/// Returns the name that JSON uses for a warning code, such as "outside_range".
std::string_view code_name(WarningCode code);

/// A note that qualifies a result. Programs should test `code`, since the wording may change.
struct Warning {
    WarningCode code = WarningCode::Advice;
    std::string message;      ///< The explanation for people.
    std::string parameter{};  ///< The key of the parameter to change. It may be empty.

    bool operator==(const Warning&) const = default;
};

/// The output of an analysis. The window, the command line and the sheet all show it.
struct Results {
    std::vector<Value> values;
    std::vector<Table> tables;
    std::vector<Warning> warnings;

    /// Returns the value with this key, or null if there is none.
    const Value* find(std::string_view key) const;
    /// Returns the number with this key, in its file_unit(). Returns no_value if the value is
    /// absent, is a text, or could not be computed.
    double number(std::string_view key) const;
    /// Returns the table with this key, or null if there is none.
    const Table* find_table(std::string_view key) const;
    /// Returns the table with this key. Throws std::out_of_range if there is none.
    const Table& table(std::string_view key) const;
};

}  // namespace demihull
