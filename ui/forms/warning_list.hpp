#pragma once

#include <QListView>

#include "demihull/error.hpp"
#include "demihull/results.hpp"

namespace demihull::ui {

class WarningModel;

/// A list of warnings. A click on a warning leads to its parameter.
class WarningList : public QListView {
    Q_OBJECT

public:
    WarningList();

    /// Shows the error first, if there is one, and then the warnings, the gravest first.
    void show_warnings(std::vector<Warning> warnings, const std::optional<InputError>& error = {});

signals:
    void parameter_wanted(const QString& key);

private:
    WarningModel* model_;
};

}  // namespace demihull::ui
