#pragma once

#include "design/lists.hpp"
#include "ui/pages/panel.hpp"

class QTableView;

namespace demihull::ui {

class DesignDocument;
class EntryModel;

/// A panel in which one of the design's lists is edited. Its object name is the list's key.
class EntryPanel : public Panel {
public:
    /// `hint` is shown beside the buttons.
    EntryPanel(DesignDocument& document, List list, const QString& hint);

    void present(const Outcome& outcome) override;

private:
    void add_commands();

    EntryModel* model_;
    QTableView* view_;
};

}  // namespace demihull::ui
