#pragma once

#include <QAbstractListModel>

#include "demihull/results.hpp"

namespace demihull::ui {

struct Outcome;

/// An outcome's error, if it has one, and then its warnings, the gravest first.
class WarningModel : public QAbstractListModel {
public:
    static constexpr int parameter_role = Qt::UserRole;  ///< the key to change, if there is one

    using QAbstractListModel::QAbstractListModel;

    void present(const Outcome& outcome);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    std::vector<Warning> warnings_;  // each message starts with its kind
};

}  // namespace demihull::ui
