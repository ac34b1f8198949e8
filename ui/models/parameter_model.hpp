#pragma once

#include <QAbstractListModel>

#include "design/parameter.hpp"
#include "ui/document/outcome.hpp"

namespace demihull::ui {

class Calculator;
class DesignDocument;

/// The state that an editor shows for one parameter. Numbers are in the file's unit.
struct FieldState {
    QString text;  ///< The value with its unit, or the text that was typed and refused.
    std::optional<Setting> value;  ///< The value is unset while an automatic value is unknown.
    bool pinned = false;
    QString why_ignored;  ///< The reason is empty if the parameter has an effect on this vessel.
    QString error;
    std::optional<Range> slider;
    std::optional<Range> advised;

    bool operator==(const FieldState&) const = default;
};

/// This model has one row for each row of the parameter table, and edits the document's design and
/// load case.  Setting Qt::EditRole to text pins the parameter, with a bare number in the display
/// unit; empty text or "auto" releases it. Text that is refused changes nothing, and stays with its
/// reason.
class ParameterModel : public QAbstractListModel {
    Q_OBJECT

public:
    static constexpr int field_role = Qt::UserRole;  ///< The data of this role is a FieldState.

    ParameterModel(DesignDocument& document, const Calculator& calculator);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Forgets refused text.
    void revert() override;

    /// Begins or ends a gesture. All the edits of one gesture form one undo step.
    void set_gesture(bool active);

private:
    struct Refusal {
        int row = -1;
        QString text;
        QString cause;
    };

    FieldState state_of(int row) const;
    QString error_at(int row) const;
    void announce();

    DesignDocument& document_;
    const Calculator& calculator_;
    Outcome announced_;
    Refusal refusal_;
    int last_edited_ = -1;
};

}  // namespace demihull::ui
