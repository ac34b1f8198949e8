#pragma once

#include <QAbstractItemModel>

namespace demihull::ui {

/// Returns the cell for a text, on one line, that a spreadsheet will not run as a formula. Between
/// commas it is always quoted; between tabs, as on the clipboard, only where it must be.
QString spreadsheet_cell(const QString& text, QChar separator);

/// Returns the selected cells as text for a spreadsheet. If no cell or every cell is selected, all
/// cells are returned under their header.
QString spreadsheet_text(const QAbstractItemModel& model, QModelIndexList selection = {},
                         QChar separator = '\t');

}  // namespace demihull::ui
