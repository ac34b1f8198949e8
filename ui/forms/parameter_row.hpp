#pragma once

#include <QPersistentModelIndex>
#include <QWidget>
#include <functional>

#include "ui/models/parameter_model.hpp"

class QHBoxLayout;
class QLabel;
class QToolButton;

namespace demihull::ui {

class TextField;

/// Binds one row of the model to a label, an editor, a slider and a release button. Its object
/// name is the parameter's key.
class ParameterRow : public QWidget {
    Q_OBJECT

public:
    ParameterRow(ParameterModel& model, int row, QWidget* parent);

    const Parameter& parameter() const { return parameter_; }
    /// Returns whether the row should be shown: the parameter applies to this vessel, or it is
    /// pinned without effect, or it has an error.
    bool relevant() const { return relevant_; }
    /// Reads the model again. Returns whether relevant() has changed.
    bool refresh();

signals:
    void hovered();

protected:
    void enterEvent(QEnterEvent* event) override;

private:
    TextField* add_text_field(QHBoxLayout& line);
    void add_slider(QHBoxLayout& line);
    void add_choices(QHBoxLayout& line);
    void add_check_box(QHBoxLayout& line);
    void add_browse_button(QHBoxLayout& line);
    void submit(const QString& text);

    ParameterModel& model_;
    QPersistentModelIndex index_;
    const Parameter& parameter_;
    bool relevant_ = true;
    std::optional<FieldState> shown_;
    QToolButton* release_;
    QLabel* error_;
    // There is one update function for each editor.
    std::vector<std::function<void(const FieldState&)>> updates_;
};

}  // namespace demihull::ui
