#include "ui/pages/grid_panel.hpp"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMenu>
#include <QTableView>

#include "ui/document/outcome.hpp"
#include "ui/models/grid_model.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {

GridPanel::GridPanel(Describe describe)
    : describe_(std::move(describe)), model_(new GridModel(this)), view_(new QTableView) {
    view_->setModel(model_);
    view_->setShowGrid(false);
    view_->setWordWrap(false);
    view_->setTabKeyNavigation(false);
    view_->setSelectionMode(QAbstractItemView::ContiguousSelection);
    view_->verticalHeader()->hide();
    view_->verticalHeader()->setMinimumSectionSize(21);
    view_->verticalHeader()->setDefaultSectionSize(21);
    view_->horizontalHeader()->setHighlightSections(false);
    view_->horizontalHeader()->setFont(ui::font(12));
    set_content(view_);
    view_->viewport()->installEventFilter(this);
    connect(model_, &GridModel::modelReset, this, &GridPanel::fit_columns);

    QMenu* menu = add_menu();
    QAction* copy = menu->addAction(tr("Copy"), QKeySequence::Copy, this, [this] {
        QGuiApplication::clipboard()->setText(
            model_->spreadsheet_text(view_->selectionModel()->selectedIndexes()));
    });
    copy->setShortcutContext(Qt::WidgetShortcut);
    view_->addAction(copy);
    menu->addAction(tr("Copy all"), this,
                    [this] { QGuiApplication::clipboard()->setText(model_->spreadsheet_text()); });
}

void GridPanel::present(const Outcome& outcome) {
    model_->set_grid(outcome.report ? describe_(outcome) : Grid{});
    set_heading(model_->grid().title, model_->grid().caution);
    view_->setAccessibleName(model_->grid().title);
    view_->setEnabled(!outcome.error);
}

bool GridPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        fit_columns();
    }
    return false;
}

void GridPanel::fit_columns() {
    const Grid& grid = model_->grid();
    QHeaderView* columns = view_->horizontalHeader();
    columns->setHidden(grid.header.empty());
    view_->setAlternatingRowColors(!grid.header.empty());
    view_->clearSpans();
    columns->setSectionResizeMode(QHeaderView::Fixed);
    if (!grid.header.empty()) {
        int spare = view_->viewport()->width();
        for (int column = 0; column < columns->count(); ++column) {
            spare -= columns->sectionSizeHint(column);
        }
        for (int column = 0; column < columns->count(); ++column) {
            columns->resizeSection(
                column, columns->sectionSizeHint(column) + std::max(spare / columns->count(), 12));
        }
        return;
    }
    columns->setSectionResizeMode(0, QHeaderView::Stretch);
    columns->resizeSection(1, 62);
    columns->resizeSection(2, 40);
    for (int row = 0; row < model_->rowCount(); ++row) {
        if (grid.rows[row].heading) {
            view_->setSpan(row, 0, 1, 3);
        }
    }
}

}  // namespace demihull::ui
