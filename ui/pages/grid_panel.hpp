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
    /// This function is called only with an outcome that has the panel's source.
    using Describe = std::function<Grid(const Outcome&)>;

    explicit GridPanel(Describe describe, Source source = source::report);

    void present(const Outcome& outcome) override;
    /// Turns off the comparison with the baseline, for a grid that is not made from the outcome.
    void ignore_baseline() { compares_ = false; }
    /// Makes the user select whole rows. row_chosen() then reports the selected row.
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
    std::string opened_;  // The key of the figure whose working is shown.
    bool compares_ = true;
};

}  // namespace demihull::ui
