#pragma once

#include <QComboBox>
#include <QLineEdit>

class QTableView;

namespace demihull::ui {

/// A field that reports only text which the user has changed, so that a rounded figure is never
/// read back. Escape drops the change. With no change in hand, undo goes to the window.
class TextField : public QLineEdit {
    Q_OBJECT

public:
    explicit TextField(QWidget* parent = nullptr);

    /// Shows the text, unless the user is typing in the field.
    void show_text(const QString& text, bool automatic, bool wrong);

signals:
    void entered(const QString& text);
    void escaped();

protected:
    bool event(QEvent* event) override;
};

/// A drop-down list that the wheel turns only once it has the focus.
class ChoiceField : public QComboBox {
public:
    explicit ChoiceField(QWidget* parent = nullptr);

protected:
    void wheelEvent(QWheelEvent* event) override;
};

/// Creates a table view with compact rows and no row numbers.
QTableView* new_table_view(QAbstractItemModel* model);

}  // namespace demihull::ui
