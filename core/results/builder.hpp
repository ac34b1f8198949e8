#pragma once

#include <functional>

#include <cmath>
#include "demihull/results.hpp"

namespace demihull {

/// Builds Results, placing each value under the current heading.
class ResultsBuilder {
public:
    /// Starts with the warnings that every result of the vessel carries.
    explicit ResultsBuilder(std::vector<Warning> warnings);

    void heading(std::string_view group) { group_ = group; }
    /// Adds a numeric value. An infinite number becomes no_value.
    void add(std::string_view key, std::string_view label, Quantity quantity, double number);
    /// Adds a text value. Empty text becomes no_value.
    void add_text(std::string_view key, std::string_view label, const std::string& text);
    void add(Table table) { results_.tables.push_back(std::move(table)); }
    /// Adds the values, tables and warnings of other results.
    void append(const Results& other);

    /// Adds a warning, unless an equal one is already there.
    void warn(WarningCode code, std::string message, std::string_view parameter = {});
    void warn(const std::vector<Warning>& warnings);

    Results take() { return std::move(results_); }

private:
    Results results_;
    std::string group_;
};

/// Returns Results that hold only `warnings` and a NotApplicable warning whose message is `why`.
Results not_applicable(std::vector<Warning> warnings, std::string why, std::string_view parameter);

/// Returns a column that holds text_of(row) for each row.
template <class Row, class TextOf>
Column text_column(const std::vector<Row>& rows, std::string key, std::string label,
                   TextOf text_of) {
    Column column{std::move(key), std::move(label), Quantity::Plain, {}, ColumnKind::Texts};
    for (const Row& row : rows) {
        column.texts.emplace_back(std::invoke(text_of, row));
    }
    return column;
}

inline Column as(ColumnKind kind, Column column, std::vector<Quantity> row_quantities = {}) {
    column.kind = kind;
    column.row_quantities = std::move(row_quantities);
    return column;
}

/// Returns the column "unit", which names the units of the columns of ColumnKind::Mixed.
inline Column unit_column(const std::vector<Quantity>& quantities) {
    return as(ColumnKind::Texts, text_column(quantities, "unit", "Unit", file_unit), quantities);
}

/// Returns a column that holds number_of(row) for each row. An infinite number becomes no_value.
template <class Row, class NumberOf>
Column column_of(const std::vector<Row>& rows, std::string key, std::string label,
                 Quantity quantity, NumberOf number_of) {
    Column column{std::move(key), std::move(label), quantity, {}};
    for (const Row& row : rows) {
        const double number = std::invoke(number_of, row);
        column.numbers.push_back(std::isfinite(number) ? number : no_value);
    }
    return column;
}

}  // namespace demihull
