#pragma once

#include <QAbstractTableModel>

#include "ui/models/grid.hpp"

namespace demihull::ui {

/// Adapts a Grid to a table view. A new grid of the same shape keeps the view's selection and
/// scroll position.
class GridModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void set_grid(Grid grid);
    void set_dimmed(bool dimmed);
    const Grid& grid() const { return grid_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    /// Returns the cells as text for a spreadsheet, followed by any caution.
    QString copied_text(const QModelIndexList& selection = {}, QChar separator = '\t') const;

private:
    Grid grid_;
    bool dimmed_ = false;
};

}  // namespace demihull::ui
