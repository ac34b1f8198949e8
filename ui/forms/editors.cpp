#include "ui/forms/editors.hpp"

#include <QHeaderView>
#include <QKeyEvent>
#include <QStyle>
#include <QTableView>

#include "ui/style/theme.hpp"

namespace demihull::ui {

TextField::TextField(QWidget* parent) : QLineEdit(parent) {
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (isModified()) {
            setModified(false);
            emit entered(text());
        }
    });
    // What is typed after Enter replaces the value, even if the text has not been reformatted.
    connect(this, &QLineEdit::returnPressed, this, &QLineEdit::selectAll);
}

void TextField::show_text(const QString& text, bool automatic, bool wrong) {
    if (!isModified() && text != this->text()) {
        setText(text);
        setCursorPosition(0);
        if (hasFocus()) {
            selectAll();
        }
    }
    if (property("automatic") != automatic || property("wrong") != wrong) {
        setProperty("automatic", automatic);
        setProperty("wrong", wrong);
        style()->polish(this);
    }
}

bool TextField::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && !isModified()) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            return false;
        }
    }
    if (event->type() == QEvent::KeyPress &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        setModified(false);
        emit escaped();
        return true;
    }
    return QLineEdit::event(event);
}

ChoiceField::ChoiceField(QWidget* parent) : QComboBox(parent) {
    setFocusPolicy(Qt::StrongFocus);
}

void ChoiceField::wheelEvent(QWheelEvent* event) {
    if (hasFocus()) {
        QComboBox::wheelEvent(event);
    } else {
        event->ignore();
    }
}

QTableView* new_table_view(QAbstractItemModel* model) {
    auto* view = new QTableView;
    view->setModel(model);
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setTabKeyNavigation(false);
    view->setSelectionMode(QAbstractItemView::ContiguousSelection);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->verticalHeader()->hide();
    view->verticalHeader()->setMinimumSectionSize(21);
    view->verticalHeader()->setDefaultSectionSize(21);
    view->horizontalHeader()->setHighlightSections(false);
    view->horizontalHeader()->setMinimumSectionSize(10);
    view->horizontalHeader()->setFont(font(12));
    return view;
}

}  // namespace demihull::ui
