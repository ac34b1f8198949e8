#include "ui/models/spreadsheet.hpp"

namespace demihull::ui {

QString spreadsheet_text(const QAbstractItemModel& model, QModelIndexList selection) {
    QStringList lines;
    if (selection.empty() ||
        selection.size() == qsizetype{model.rowCount()} * model.columnCount()) {
        QStringList header;
        selection.clear();
        for (int column = 0; column < model.columnCount(); ++column) {
            header << model.headerData(column, Qt::Horizontal).toString().simplified();
            for (int row = 0; row < model.rowCount(); ++row) {
                selection << model.index(row, column);
            }
        }
        if (!header.join("").isEmpty()) {
            lines << header.join('\t');
        }
    }
    std::ranges::sort(selection, std::less{});
    int row = -1;
    for (const QModelIndex& cell : selection) {
        const QString text = cell.data().toString().simplified();
        if (std::exchange(row, cell.row()) == cell.row()) {
            lines.back() += '\t' + text;
        } else {
            lines << text;
        }
    }
    return lines.join('\n') + '\n';
}

}  // namespace demihull::ui
