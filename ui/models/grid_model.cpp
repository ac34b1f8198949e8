#include "ui/models/grid_model.hpp"

#include "analyses/working/working.hpp"
#include "ui/models/spreadsheet.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {

void GridModel::set_grid(Grid grid) {
    if (grid.header != grid_.header || grid.compared != grid_.compared ||
        !std::ranges::equal(grid.rows, grid_.rows, {}, &GridRow::heading, &GridRow::heading)) {
        beginResetModel();
        grid_ = std::move(grid);
        endResetModel();
        return;
    }
    const bool changed = grid.rows != grid_.rows;
    grid_ = std::move(grid);
    if (changed) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

void GridModel::set_dimmed(bool dimmed) {
    if (std::exchange(dimmed_, dimmed) != dimmed && rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

int GridModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(grid_.rows.size());
}

int GridModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : grid_.column_count();
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const GridRow& row = grid_.rows[index.row()];
    switch (role) {
        case Qt::DisplayRole:
            return row.cells.value(index.column());
        case Qt::TextAlignmentRole:
            return grid_.alignment(index.column()).toInt();
        case Qt::ToolTipRole:
            if (row.figure && has_working(row.figure->key)) {
                return paragraph(tr("%1. Click to show the working.").arg(row.cells.front()));
            }
            if (row.figure && index.column() == 0) {
                return paragraph(row.cells.front());
            }
            return row.baseline.empty() || row.heading
                       ? QVariant()
                       : paragraph(tr("Baseline: %1")
                                       .arg(row.baseline.value(row.figure ? 1 : index.column())));
        case Qt::FontRole:
            return row.heading ? font(13, QFont::Medium) : QVariant();
        case Qt::ForegroundRole:
            return dimmed_ ? colour::faint : grid_.colour_at(row, index.column());
        default:
            return {};
    }
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= grid_.header.size()) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return grid_.alignment(section).toInt();
    }
    return role == Qt::DisplayRole ? grid_.header[section] : QVariant();
}

QString GridModel::copied_text(const QModelIndexList& selection, QChar separator) const {
    return spreadsheet_text(*this, selection, separator) +
           (grid_.caution.isEmpty() ? "" : spreadsheet_cell(grid_.caution, separator) + '\n');
}

}  // namespace demihull::ui
