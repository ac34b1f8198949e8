#pragma once

#include <QColor>
#include <QStringList>
#include <functional>
#include <vector>

#include "demihull/results.hpp"

class QFont;

namespace demihull::ui {

struct GridRow {
    QStringList cells;
    bool heading = false;  ///< one cell, which titles the rows below it

    bool operator==(const GridRow&) const = default;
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

    Qt::Alignment alignment(int column) const;
    QColor colour_at(const GridRow& row, int column) const;
    /// Wide enough for their words and titles, with an equal share of what is left of `width`.
    /// They do not change with the numbers.
    std::vector<double> column_widths(const QFont& font, double width) const;
};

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
