#include "ui/models/spreadsheet.hpp"

namespace demihull::ui {

QString spreadsheet_cell(QString text, QChar separator) {
    text = text.simplified();
    bool is_number = false;
    text.toDouble(&is_number);
    if (!is_number && !text.isEmpty() && QString("=+-@").contains(text.front())) {
        text.prepend('\'');
    }
    return text.contains(separator) || text.contains('"') ? '"' + text.replace('"', R"("")") + '"'
                                                          : text;
}

QString spreadsheet_text(const QAbstractItemModel& model, QModelIndexList selection,
                         QChar separator) {
    QStringList lines;
    if (selection.empty() ||
        selection.size() == qsizetype{model.rowCount()} * model.columnCount()) {
        QStringList header;
        selection.clear();
        for (int column = 0; column < model.columnCount(); ++column) {
            header << spreadsheet_cell(model.headerData(column, Qt::Horizontal).toString(),
                                       separator);
            for (int row = 0; row < model.rowCount(); ++row) {
                selection << model.index(row, column);
            }
        }
        if (!header.join("").isEmpty()) {
            lines << header.join(separator);
        }
    }
    std::ranges::sort(selection, std::less{});
    int row = -1;
    for (const QModelIndex& cell : selection) {
        const QString text = spreadsheet_cell(cell.data().toString(), separator);
        if (std::exchange(row, cell.row()) == cell.row()) {
            lines.back() += separator + text;
        } else {
            lines << text;
        }
    }
    return lines.join('\n') + '\n';
}

}  // namespace demihull::ui
