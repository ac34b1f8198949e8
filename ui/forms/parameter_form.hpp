#pragma once

#include <QFrame>

#include "design/parameter.hpp"

class QLabel;
class QPushButton;
class QScrollArea;
class QVBoxLayout;

namespace demihull::ui {

class ParameterModel;
class ParameterRow;
class TextField;

/// Shows the parameters that apply to the vessel, in groups that fold, with a search box and help.
class ParameterForm : public QFrame {
    Q_OBJECT

public:
    explicit ParameterForm(ParameterModel& model, QWidget* parent = nullptr);

    /// Puts these groups first and opens them, and folds the others.
    void lead_with(const std::vector<Group>& groups);
    /// Scrolls to the parameter and gives it the focus.
    void reveal(const QString& key);
    void focus_search();

private:
    struct Section {
        Group group;
        QWidget* box;
        QPushButton* heading;
        std::vector<ParameterRow*> rows;
    };

    Section& section_of(Group group);
    void refresh();
    void show_rows();
    void show_help(const Parameter& parameter);

    TextField* search_;
    QScrollArea* scroll_;
    QVBoxLayout* body_;
    QLabel* help_;
    std::vector<Section> sections_;
    std::vector<Group> leading_;
};

}  // namespace demihull::ui
