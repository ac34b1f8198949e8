#include "ui/models/grid_model.hpp"

#include "ui/style/theme.hpp"

namespace demihull::ui {

void GridModel::set_grid(Grid grid) {
    if (grid.header != grid_.header ||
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

int GridModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(grid_.rows.size());
}

int GridModel::columnCount(const QModelIndex& parent) const {
    const int columns = grid_.header.empty() ? 3 : static_cast<int>(grid_.header.size());
    return parent.isValid() ? 0 : columns;
}

QVariant GridModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const GridRow& row = grid_.rows[index.row()];
    const bool figures = grid_.header.empty();
    if (role == Qt::DisplayRole) {
        return row.cells.value(index.column());
    }
    if (role == Qt::TextAlignmentRole) {
        const Qt::Alignment side = figures && index.column() != 1 ? Qt::AlignLeft : Qt::AlignRight;
        return (side | Qt::AlignVCenter).toInt();
    }
    if (role == Qt::FontRole && row.heading) {
        return font(13, QFont::Medium);
    }
    if (role == Qt::ForegroundRole && (row.heading || (figures && index.column() == 2))) {
        return row.heading ? colour::accent : colour::muted;
    }
    return {};
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        return grid_.header.value(section);
    }
    return role == Qt::TextAlignmentRole ? (Qt::AlignRight | Qt::AlignTop).toInt() : QVariant();
}

QString GridModel::spreadsheet_text(QModelIndexList selection) const {
    QStringList lines;
    if (selection.empty() || selection.size() == qsizetype{rowCount()} * columnCount()) {
        if (!grid_.header.empty()) {
            lines << QStringList(grid_.header).replaceInStrings("\n", " ").join('\t');
        }
        for (const GridRow& row : grid_.rows) {
            lines << row.cells.join('\t');
        }
    } else {
        std::ranges::sort(selection, std::less{});
        int row = -1;
        for (const QModelIndex& cell : selection) {
            if (std::exchange(row, cell.row()) == cell.row()) {
                lines.back() += '\t' + cell.data().toString();
            } else {
                lines << cell.data().toString();
            }
        }
    }
    if (!grid_.caution.isEmpty()) {
        lines << grid_.caution;
    }
    return lines.join('\n') + '\n';
}

}  // namespace demihull::ui
