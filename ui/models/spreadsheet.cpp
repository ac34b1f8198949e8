#include "ui/models/spreadsheet.hpp"

#include "results/csv.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

// The tables align numbers to the right. A name such as "12" stands on the left, and is text.
bool holds_a_number(const QModelIndex& cell) {
    bool is_number = false;
    cell.data().toString().toDouble(&is_number);
    return is_number && (cell.data(Qt::TextAlignmentRole).toInt() & Qt::AlignLeft) == 0;
}

}  // namespace

QString spreadsheet_cell(const QString& text, QChar separator) {
    const std::string line = text.simplified().toStdString();
    // The line holds no tab, so between tabs only a quotation mark needs quoting.
    return qt(separator == '\t' && !text.contains('"') ? guarded_against_formulas(line)
                                                       : csv_text(line));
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
        const QString shown = cell.data().toString();
        const QString text = holds_a_number(cell) ? shown : spreadsheet_cell(shown, separator);
        if (std::exchange(row, cell.row()) == cell.row()) {
            lines.back() += separator + text;
        } else {
            lines << text;
        }
    }
    return lines.join('\n') + '\n';
}

}  // namespace demihull::ui
