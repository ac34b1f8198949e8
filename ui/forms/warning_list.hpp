#pragma once

#include <QListView>

#include "demihull/error.hpp"
#include "demihull/results.hpp"

namespace demihull::ui {

class WarningModel;

/// Warnings, each of which leads to its parameter when it is clicked.
class WarningList : public QListView {
    Q_OBJECT

public:
    WarningList();

    /// The error, if there is one, comes first, and then the gravest.
    void show_warnings(std::vector<Warning> warnings, const std::optional<InputError>& error = {});

signals:
    void parameter_wanted(const QString& key);

private:
    WarningModel* model_;
};

}  // namespace demihull::ui
