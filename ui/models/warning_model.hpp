#pragma once

#include <QAbstractListModel>

#include "demihull/error.hpp"
#include "demihull/results.hpp"

namespace demihull::ui {

/// An error, if there is one, and then warnings, the gravest first.
class WarningModel : public QAbstractListModel {
public:
    static constexpr int parameter_role = Qt::UserRole;  ///< the key to change, if there is one

    using QAbstractListModel::QAbstractListModel;

    void set_warnings(std::vector<Warning> warnings, const std::optional<InputError>& error);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    std::vector<Warning> warnings_;  // each message starts with its kind
};

}  // namespace demihull::ui
