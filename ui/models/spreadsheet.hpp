#pragma once

#include <QAbstractItemModel>

namespace demihull::ui {

/// The cells, parted by tabs, as a spreadsheet takes them. No selection, or a whole one, gives all
/// of them under their header.
QString spreadsheet_text(const QAbstractItemModel& model, QModelIndexList selection = {});

}  // namespace demihull::ui
