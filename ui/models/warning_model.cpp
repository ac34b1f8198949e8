#include "ui/models/warning_model.hpp"

#include "results/display.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {

void WarningModel::set_warnings(std::vector<Warning> warnings,
                                const std::optional<InputError>& error) {
    std::ranges::stable_sort(warnings, std::greater{}, &Warning::code);
    for (Warning& warning : warnings) {
        warning.message = translated(code_title(warning.code)) + ": " + translated(warning.message);
    }
    if (error) {
        warnings.insert(
            warnings.begin(),
            {WarningCode::Unsafe, tr("Impossible design: ").toStdString() + error->what() + '.',
             error->key()});
    }
    if (warnings != warnings_) {
        beginResetModel();
        warnings_ = std::move(warnings);
        endResetModel();
    }
}

int WarningModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(warnings_.size());
}

QVariant WarningModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Warning& warning = warnings_[index.row()];
    switch (role) {
        case Qt::DisplayRole:
            return qt(warning.message);
        case Qt::ForegroundRole:
            return colour_of(warning.code);
        case parameter_role:
            return qt(warning.parameter);
        default:
            return {};
    }
}

}  // namespace demihull::ui
