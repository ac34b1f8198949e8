#pragma once

#include <QAbstractListModel>

#include "demihull/error.hpp"
#include "demihull/results.hpp"

namespace demihull::ui {

/// Lists an error, if there is one, and then the warnings, the gravest first.
class WarningModel : public QAbstractListModel {
public:
    /// The data of this role is the key of the parameter to change, if there is one.
    static constexpr int parameter_role = Qt::UserRole;

    using QAbstractListModel::QAbstractListModel;

    void set_warnings(std::vector<Warning> warnings, const std::optional<InputError>& error);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    std::vector<Warning> warnings_;  // Each message starts with the kind of its warning.
};

}  // namespace demihull::ui
