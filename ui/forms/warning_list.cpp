#include "ui/forms/warning_list.hpp"

#include <QStyledItemDelegate>

#include "ui/models/warning_model.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

// Adds space between rows. With setSpacing() instead, a line that only just fits would be cut
// short.
class RoomyDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 2);
    }
};

}  // namespace

WarningList::WarningList() : model_(new WarningModel(this)) {
    setAccessibleName(tr("Warnings and advice"));
    setModel(model_);
    setFont(ui::font(12));
    setWordWrap(true);
    setItemDelegate(new RoomyDelegate(this));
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
