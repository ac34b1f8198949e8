#pragma once

#include <QStringList>
#include <vector>

#include "demihull/results.hpp"

namespace demihull::ui {

struct GridRow {
    QStringList cells;
    bool heading = false;  ///< one cell, which titles the rows below it

    bool operator==(const GridRow&) const = default;
};

/// Results as text in display units, described once for the screen and for paper.
struct Grid {
    QString title;
    /// Empty for a list of figures, whose rows are label, value and unit.
    QStringList header{};
    std::vector<GridRow> rows{};
    QString caution{};
};

Grid figure_grid(const QString& title, const Results& results);
/// Of the results' first table.
Grid table_grid(const Results& results);

/// The warnings that must stay with these results wherever they go: beyond the method's range,
/// or without an equilibrium.
QString caution_of(const Results& results);

}  // namespace demihull::ui
