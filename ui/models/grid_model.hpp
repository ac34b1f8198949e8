#pragma once

#include <QAbstractTableModel>

#include "ui/models/grid.hpp"

namespace demihull::ui {

/// A Grid for a table view. New numbers in the same shape keep the view's selection and place.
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

    /// For a spreadsheet, with any caution after the cells.
    QString copied_text(const QModelIndexList& selection = {}, QChar separator = '\t') const;

private:
    Grid grid_;
    bool dimmed_ = false;
};

}  // namespace demihull::ui
