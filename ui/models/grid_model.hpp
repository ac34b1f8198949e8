#pragma once

#include <QAbstractTableModel>

#include "ui/models/grid.hpp"

namespace demihull::ui {

/// A Grid for a table view. New numbers in the same shape keep the view's selection and place.
class GridModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void set_grid(Grid grid);
    const Grid& grid() const { return grid_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    /// The cells, parted by tabs, as a spreadsheet takes them, and then any caution. No selection
    /// gives all of them under their header.
    QString spreadsheet_text(QModelIndexList selection = {}) const;

private:
    Grid grid_;
};

}  // namespace demihull::ui
