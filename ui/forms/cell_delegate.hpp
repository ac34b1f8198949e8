#pragma once

#include <QStyledItemDelegate>

class QKeyEvent;
class QTableView;

namespace demihull::ui {

class EntryModel;

/// Edits the cells of a list as a spreadsheet does. Typing replaces a cell. Tab, Enter and the
/// arrows enter it and move on, but after F2 or a click in the editor the arrows belong to the
/// editor. A cell that is only passed through does not change.
class CellDelegate : public QStyledItemDelegate {
public:
    /// The view shows the model, and owns the delegate.
    CellDelegate(EntryModel& model, QTableView& view);

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model,
                      const QModelIndex& index) const override;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    // The next two functions return whether they have used the key.
    bool press_in_table(const QKeyEvent& key);
    bool press_in_editor(QWidget& editor, const QKeyEvent& key);
    void move_by(QPoint step);

    EntryModel* model_;
    QTableView* view_;
    bool editor_has_arrows_ = false;
};

}  // namespace demihull::ui
