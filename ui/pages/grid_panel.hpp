#pragma once

#include <functional>

#include "ui/document/outcome.hpp"
#include "ui/models/grid.hpp"
#include "ui/pages/panel.hpp"

class QCheckBox;
class QTableView;

namespace demihull::ui {

class GridModel;

/// A live table or list of figures, which copies into a spreadsheet.
class GridPanel : public Panel {
    Q_OBJECT

public:
    /// Takes an outcome that has the source.
    using Describe = std::function<Grid(const Outcome&)>;

    explicit GridPanel(Describe describe, Source source = source::report);

    void present(const Outcome& outcome) override;
    /// For a grid that is not described from the outcome.
    void ignore_baseline() { compares_ = false; }
    /// From now on the user chooses whole rows, and row_chosen() says which.
    void choose_by_rows();

signals:
    void row_chosen(int row);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fit_columns();
    void show_working(const Outcome& outcome);

    Describe describe_;
    GridModel* model_;
    QTableView* view_;
    QLabel* why_empty_;
    QLabel* working_;
    QCheckBox* differences_;
    std::string opened_;  // the key of the figure whose working is shown
    bool compares_ = true;
};

}  // namespace demihull::ui
