#pragma once

#include <QAbstractItemModel>

namespace demihull::ui {

/// Returns the cell for a text, on one line, that a spreadsheet will not run as a formula. Between
/// commas it is always quoted; between tabs, as on the clipboard, only where it must be.
QString spreadsheet_cell(const QString& text, QChar separator);

/// The cells, as a spreadsheet takes them. No selection, or a whole one, gives all of them under
/// their header.
QString spreadsheet_text(const QAbstractItemModel& model, QModelIndexList selection = {},
                         QChar separator = '\t');

}  // namespace demihull::ui
