#include "ui/forms/cell_delegate.hpp"

#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTableView>

#include "text/significant.hpp"
#include "ui/models/entry_model.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

bool is_enter(const QKeyEvent& key) {
    return key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter;
}

// Returns the columns and rows by which Enter or a bare arrow moves; zero for any other key.
QPoint step_of_key(const QKeyEvent& key) {
    if (is_enter(key)) {
        return {0, key.modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1};
    }
    if ((key.modifiers() & ~Qt::KeypadModifier) != Qt::NoModifier) {
        return {};
    }
    switch (key.key()) {
        case Qt::Key_Left:
            return {-1, 0};
        case Qt::Key_Right:
            return {1, 0};
        case Qt::Key_Up:
            return {0, -1};
        case Qt::Key_Down:
            return {0, 1};
        default:
            return {};
    }
}

}  // namespace

CellDelegate::CellDelegate(EntryModel& model, QTableView& view)
    : QStyledItemDelegate(&view), model_(&model), view_(&view) {
    view.installEventFilter(this);
    connect(&view, &QTableView::doubleClicked, this, [this] { editor_has_arrows_ = true; });
    connect(this, &CellDelegate::closeEditor, this, [this] { editor_has_arrows_ = false; });
    connect(view.selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this] { editor_has_arrows_ = false; });
}

QWidget* CellDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                                    const QModelIndex& index) const {
    const Accessor& access = model_->column(index.column()).access;
    if (access.kind != ParameterKind::Choice && access.kind != ParameterKind::Flag) {
        return QStyledItemDelegate::createEditor(parent, option, index);
    }
    auto* choices = new QComboBox(parent);
    choices->addItem("auto");
    for (const std::string_view choice : access.kind == ParameterKind::Flag
                                             ? std::vector<std::string_view>{"yes", "no"}
                                             : access.choices) {
        choices->addItem(qt(choice));
    }
    connect(choices, &QComboBox::textActivated, model_,
            [model = model_, cell = QPersistentModelIndex(index)](const QString& text) {
                model->setData(cell, text, Qt::EditRole);
            });
    return choices;
}

// This is called again whenever results arrive. It must disturb neither what has been typed nor the
// selection, which the next key is to replace.
void CellDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const {
    const QString text = index.data(Qt::EditRole).toString();
    if (auto* choices = qobject_cast<QComboBox*>(editor)) {
        choices->setCurrentText(text);
    } else if (auto* field = qobject_cast<QLineEdit*>(editor);
               field != nullptr && !field->isModified() && field->text() != text) {
        field->setText(text);
        field->selectAll();
    }
}

// A drop-down list has already set its cell, if a choice was made in it.
void CellDelegate::setModelData(QWidget* editor, QAbstractItemModel* model,
                                const QModelIndex& index) const {
    if (const auto* field = qobject_cast<QLineEdit*>(editor);
        field != nullptr && field->isModified()) {
        model->setData(index, field->text());
    }
}

// A long number is shortened to fit its cell. The editor and a copy still have all its digits.
void CellDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const {
    QStyledItemDelegate::initStyleOption(option, index);
    if (model_->column(index.column()).access.kind == ParameterKind::Numeric &&
        option->text.contains('.') && option->text.size() > 7) {
        option->text = qt(format_significant(option->text.toDouble(), 5));
    }
}

// The delegate watches the table, and Qt has it watch each editor.
bool CellDelegate::eventFilter(QObject* watched, QEvent* event) {
    const auto* key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
    if (watched == view_) {
        return key != nullptr && press_in_table(*key);
    }
    editor_has_arrows_ = editor_has_arrows_ || event->type() == QEvent::MouseButtonPress;
    return (key != nullptr && press_in_editor(*static_cast<QWidget*>(watched), *key)) ||
           QStyledItemDelegate::eventFilter(watched, event);
}

bool CellDelegate::press_in_table(const QKeyEvent& key) {
    const QModelIndex cell = view_->currentIndex();
    if (!cell.isValid() || !view_->hasFocus()) {
        return false;
    }
    editor_has_arrows_ = key.key() == Qt::Key_F2;
    if (is_enter(key)) {
        move_by(step_of_key(key));
        return true;
    }
    if ((key.key() != Qt::Key_Tab && key.key() != Qt::Key_Backtab) ||
        key.modifiers().testFlag(Qt::ControlModifier)) {
        return false;
    }
    // Tab goes through the cells row by row, and leaves the table at either end.
    const bool back = key.key() == Qt::Key_Backtab || key.modifiers().testFlag(Qt::ShiftModifier);
    const int columns = model_->columnCount();
    const int place = cell.row() * columns + cell.column() + (back ? -1 : 1);
    if (place < 0 || place >= model_->rowCount() * columns) {
        return false;
    }
    view_->selectionModel()->setCurrentIndex(model_->index(place / columns, place % columns),
                                             QItemSelectionModel::ClearAndSelect);
    return true;
}

bool CellDelegate::press_in_editor(QWidget& editor, const QKeyEvent& key) {
    editor_has_arrows_ = editor_has_arrows_ || key.key() == Qt::Key_F2;
    const QPoint step = step_of_key(key);
    if (step.isNull() || (editor_has_arrows_ && !is_enter(key))) {
        return false;
    }
    emit commitData(&editor);
    emit closeEditor(&editor);
    move_by(step);
    return true;
}

void CellDelegate::move_by(QPoint step) {
    const QModelIndex cell = view_->currentIndex();
    if (const QModelIndex next = cell.sibling(cell.row() + step.y(), cell.column() + step.x());
        next.isValid()) {
        view_->selectionModel()->setCurrentIndex(next, QItemSelectionModel::ClearAndSelect);
    }
}

}  // namespace demihull::ui
