#pragma once

#include <QTableWidget>

#include "formats/hulls/file_parts.hpp"

namespace demihull::ui {

/// Lists the parts of a hull file, each with a choice of its role.
class PartTable : public QTableWidget {
    Q_OBJECT

public:
    PartTable();

    void show_parts(const std::vector<PartSummary>& parts);

signals:
    /// Reports that the user has chosen a role. `part` counts from 0.
    void role_chosen(std::size_t part, demihull::PartRole role);
};

}  // namespace demihull::ui
