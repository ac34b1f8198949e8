#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "demihull/quantity.hpp"

namespace demihull {

/// Stands for a number that cannot be computed. A warning beside it says why.
inline constexpr double no_value = std::numeric_limits<double>::quiet_NaN();

/// One named result. Keys are unique across the analyses.
struct Value {
    std::string key;
    std::string label;
    std::string group;  ///< the heading that it stands under
    Quantity quantity = Quantity::Plain;
    std::variant<double, std::string> content;
};

enum class ColumnKind : std::uint8_t {
    Numbers,
    Mixed,  ///< numbers whose unit differs from row to row, and stands in another column
    Flags,  ///< 1 for true and 0 for false
    Texts,
};

struct Column {
    std::string key;
    std::string label;  ///< empty for a column that is only for programs
    Quantity quantity = Quantity::Plain;
    std::vector<double> numbers;
    ColumnKind kind = ColumnKind::Numbers;
    std::vector<std::string> texts{};  ///< in place of the numbers, for ColumnKind::Texts
    /// What each row measures, in a column of ColumnKind::Mixed and in that of their units.
    std::vector<Quantity> row_quantities{};
};

/// Equally long columns.
struct Table {
    std::string key;
    std::string title;
    std::vector<Column> columns;
    bool for_charts = false;  ///< too long to print, unless it is asked for

    std::size_t row_count() const;
    /// Throws std::out_of_range if there is no such column.
    const Column& column(std::string_view column_key) const;
};

/// From the mildest to the gravest.
enum class WarningCode : std::uint8_t {
    Assumption,     ///< the result rests on an estimate that the designer should replace
    NotApplicable,  ///< the analysis, or a part of it, is not defined for this vessel
    Unconfirmed,    ///< a rule was not checked against its official text
    Advice,         ///< a valid design, outside the range that its source recommends
    IgnoredInput,   ///< a pinned parameter has no effect on this vessel
    HullFile,       ///< something about the hull file needs checking
    OutsideRange,   ///< the method is used beyond its range of validity
    NoEquilibrium,  ///< the vessel has no stable floating position there
    Unsafe,         ///< the vessel lists, lolls, floods its wet deck or capsizes
};

/// The name used in JSON, such as "outside_range".
std::string_view code_name(WarningCode code);

struct Warning {
    WarningCode code = WarningCode::Advice;
    std::string message;
    std::string parameter{};  ///< the key to change; may be empty

    bool operator==(const Warning&) const = default;
};

/// What an analysis gives. The window, the command line and the sheet all show these.
struct Results {
    std::vector<Value> values;
    std::vector<Table> tables;
    std::vector<Warning> warnings;

    /// Null if there is no such value.
    const Value* find(std::string_view key) const;
    /// The numeric value, or no_value if it is absent or could not be computed.
    double number(std::string_view key) const;
    /// Null if there is no such table.
    const Table* find_table(std::string_view key) const;
    /// Throws std::out_of_range if there is no such table.
    const Table& table(std::string_view key) const;
};

}  // namespace demihull
