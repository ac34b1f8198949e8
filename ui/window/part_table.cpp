#include "ui/window/part_table.hpp"

#include <QHeaderView>

#include "design/units.hpp"
#include "ui/forms/editors.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

// The rows are limited, because a surface in many fragments would make the table too long to use.
constexpr std::size_t most_part_rows = 200;
constexpr int role_column = 1;

QString lengths_text(const Vec3& lengths, const QString& separator) {
    QStringList texts;
    for (const double value : {lengths.x, lengths.y, lengths.z}) {
        texts << qt(format_quantity(value, Quantity::Length));
    }
    return texts.join(separator);
}

}  // namespace

PartTable::PartTable() {
    setObjectName("parts");
    const QStringList titles = {tr("Part"), tr("Role"), tr("Length × beam × height"),
                                tr("Middle at x, y, z"), tr("Volume")};
    setColumnCount(static_cast<int>(titles.size()));
    setHorizontalHeaderLabels(titles);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    horizontalHeader()->setStretchLastSection(true);
    verticalHeader()->hide();
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setFrameShape(NoFrame);
    setShowGrid(false);
}

void PartTable::show_parts(const std::vector<PartSummary>& parts) {
    setRowCount(static_cast<int>(std::min(parts.size(), most_part_rows)));
    for (int row = 0; row < rowCount(); ++row) {
        const auto index = static_cast<std::size_t>(row);
        const PartSummary& part = parts[index];
        const QStringList cells = {
            QString("%1 %2").arg(row + 1).arg(qt(part.name)), QString(),
            lengths_text(part.box.size(), " × "), lengths_text(part.box.centre(), ", "),
            part.volume > 0 ? qt(format_quantity(part.volume, Quantity::Volume)) : QString()};
        for (int column = 0; column < cells.size(); ++column) {
            setItem(row, column, new QTableWidgetItem(cells[column]));
        }
        if (cellWidget(row, role_column) == nullptr) {
            auto* choice = new ChoiceField;
            choice->setObjectName(QString("part %1").arg(row + 1));
            choice->addItems({tr("Hull or structure"), tr("Appendage"), tr("Sheet, for wind only"),
                              tr("Left out")});
            choice->setToolTip(paragraph(
                tr("A hull is buoyant and sets the dimensions. An appendage displaces water, but "
                   "sets neither the coefficients, the waterline, lift-off nor the wet deck. A "
                   "sheet only catches the wind.")));
            connect(choice, &QComboBox::activated, this, [this, index](int role) {
                emit role_chosen(index, static_cast<PartRole>(role));
            });
            setCellWidget(row, role_column, choice);
        }
        static_cast<QComboBox*>(cellWidget(row, role_column))
            ->setCurrentIndex(static_cast<int>(part.role));
    }
}

}  // namespace demihull::ui
