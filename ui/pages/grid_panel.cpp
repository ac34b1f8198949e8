#include "ui/pages/grid_panel.hpp"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QTableView>

#include "ui/document/outcome.hpp"
#include "ui/forms/editors.hpp"
#include "ui/forms/file_dialogs.hpp"
#include "ui/models/grid_model.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {

GridPanel::GridPanel(Describe describe, Source source)
    : describe_(std::move(describe)),
      model_(new GridModel(this)),
      view_(new_table_view(model_)),
      why_empty_(new QLabel) {
    set_source(source);
    set_content(view_);
    set_content(why_empty_);
    why_empty_->setObjectName("hint");
    why_empty_->setWordWrap(true);
    why_empty_->setAlignment(Qt::AlignCenter);
    why_empty_->setMargin(24);
    view_->viewport()->installEventFilter(this);

    QMenu* menu = add_menu();
    QAction* copy = menu->addAction(tr("Copy"), QKeySequence::Copy, this, [this] {
        QGuiApplication::clipboard()->setText(
            model_->copied_text(view_->selectionModel()->selectedIndexes()));
    });
    copy->setShortcutContext(Qt::WidgetShortcut);
    view_->addAction(copy);
    menu->addAction(tr("Copy all"), this,
                    [this] { QGuiApplication::clipboard()->setText(model_->copied_text()); });
    menu->addAction(tr("Save as CSV…"), this, [this] {
        save_as_csv(this, model_->grid().title, model_->copied_text({}, ','));
    });
}

void GridPanel::present(const Outcome& outcome) {
    model_->set_grid(is_ready(outcome) ? describe_(outcome) : Grid{});
    const Grid& grid = model_->grid();
    set_heading(grid.title, grid.caution);
    view_->setAccessibleName(grid.title);
    model_->set_dimmed(is_behind(outcome));
    view_->setHidden(grid.rows.empty());
    why_empty_->setHidden(!grid.rows.empty());
    why_empty_->setText(grid.why_empty);
    fit_columns();
}

void GridPanel::choose_by_rows() {
    view_->setSelectionBehavior(QAbstractItemView::SelectRows);
    view_->setSelectionMode(QAbstractItemView::SingleSelection);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& chosen) {
                if (!chosen.empty()) {
                    emit row_chosen(chosen.front().top());
                }
            });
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
    // A figure may be words.
    double figure_width = 60;
    for (const GridRow& row : grid.header.empty() ? grid.rows : std::vector<GridRow>{}) {
        if (const QString text = row.cells.value(1); text.size() > 7) {
            figure_width =
                std::max(figure_width, view_->fontMetrics().horizontalAdvance(text) + 16.0);
        }
    }
    std::vector<double> widths{view_->viewport()->width() - figure_width - 50, figure_width, 50};
    if (!grid.header.empty()) {
        widths = grid.column_widths(view_->font(), view_->viewport()->width());
    }
    for (int column = 0; column < model_->columnCount(); ++column) {
        columns->resizeSection(column, static_cast<int>(widths[column]));
    }
    for (int row = 0; row < model_->rowCount(); ++row) {
        if (grid.rows[row].heading) {
            view_->setSpan(row, 0, 1, 3);
        }
    }
}

}  // namespace demihull::ui
