#pragma once

#include <QColor>
#include <QStringList>
#include <functional>
#include <vector>

#include <optional>
#include "demihull/results.hpp"

class QFont;

namespace demihull::ui {

struct GridRow {
    QStringList cells;
    bool heading = false;  ///< one cell, which titles the rows below it

    std::optional<Value> figure{};  ///< in a list of figures
    QStringList baseline{};         ///< the same cells of another design, in a table

    bool operator==(const GridRow& other) const {
        return cells == other.cells && heading == other.heading && baseline == other.baseline;
    }
};

/// Results as text in display units, described once for the screen and for paper.
struct Grid {
    enum class Content : std::uint8_t { Numbers, Words, Verdicts };

    QString title;
    /// Empty for a list of figures, whose rows are label, value and unit.
    QStringList header{};
    std::vector<Content> contents{};  ///< of each column under the header
    std::vector<GridRow> rows{};
    QString caution{};
    QString why_empty{};

    bool compared = false;  ///< a list of figures then ends each row with its difference

    /// With the same grid of another design.
    void compare_with(const Grid& other);
    /// Of a compared table: each number after the first column, less the other design's.
    void show_differences();
    int column_count() const {
        return header.empty() ? 3 + (compared ? 1 : 0) : static_cast<int>(header.size());
    }
    Qt::Alignment alignment(int column) const;
    QColor colour_at(const GridRow& row, int column) const;
    /// Wide enough for their words and titles, with an equal share of what is left of `width`.
    /// They do not change with the numbers.
    std::vector<double> column_widths(const QFont& font, double width) const;
};

/// "+0.25", in the display unit and with the decimals of `now`; empty if that shows no change.
QString difference_text(double now, double before, Quantity quantity);

/// Of the `wanted` values, or of all.
Grid figure_grid(const QString& title, const Results& results,
                 const std::function<bool(const Value&)>& wanted = {});
/// If the results have no such table, the grid is empty and says why.
Grid table_grid(const Results& results, std::string_view table);

/// The warnings that must stay with these results wherever they go: beyond the method's range,
/// unconfirmed, or without an equilibrium.
QString caution_of(const Results& results);
QString why_not_applicable(const Results& results);

}  // namespace demihull::ui
