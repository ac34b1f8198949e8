#pragma once

#include <QAbstractItemModel>

namespace demihull::ui {

/// Text that a spreadsheet will not run as a formula, quoted if it holds the separator. A number
/// stays a number.
QString spreadsheet_cell(QString text, QChar separator);

/// The cells, as a spreadsheet takes them. No selection, or a whole one, gives all of them under
/// their header.
QString spreadsheet_text(const QAbstractItemModel& model, QModelIndexList selection = {},
                         QChar separator = '\t');

}  // namespace demihull::ui
