#pragma once

#include <functional>

#include "ui/models/grid.hpp"
#include "ui/pages/panel.hpp"

class QTableView;

namespace demihull::ui {

class GridModel;

/// A live table or list of figures, which copies into a spreadsheet.
class GridPanel : public Panel {
public:
    /// Takes an outcome that has a report.
    using Describe = std::function<Grid(const Outcome&)>;

    explicit GridPanel(Describe describe);

    void present(const Outcome& outcome) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void fit_columns();

    Describe describe_;
    GridModel* model_;
    QTableView* view_;
};

}  // namespace demihull::ui
