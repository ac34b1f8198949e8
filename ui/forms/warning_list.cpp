#include "ui/forms/warning_list.hpp"

#include "ui/models/warning_model.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {

WarningList::WarningList() : model_(new WarningModel(this)) {
    setAccessibleName(tr("Warnings and advice"));
    setModel(model_);
    setFont(ui::font(12));
    setWordWrap(true);
    setSpacing(1);
    setResizeMode(QListView::Adjust);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSelectionMode(QAbstractItemView::NoSelection);
    setMinimumHeight(40);
    viewport()->setCursor(Qt::PointingHandCursor);
    for (const auto chosen : {&QListView::clicked, &QListView::activated}) {
        connect(this, chosen, this, [this](const QModelIndex& warning) {
            emit parameter_wanted(warning.data(WarningModel::parameter_role).toString());
        });
    }
}

void WarningList::show_warnings(std::vector<Warning> warnings,
                                const std::optional<InputError>& error) {
    model_->set_warnings(std::move(warnings), error);
}

}  // namespace demihull::ui
