#pragma once

#include <QString>
#include <vector>

#include "design/parameter.hpp"

class QWidget;

namespace demihull::ui {

class DesignDocument;

/// A tab of the window.
struct Page {
    QString title;
    QWidget* widget = nullptr;  ///< holds Panels; the caller gives it a parent
    std::vector<Group> groups;  ///< the parameters that it most depends on
};

std::vector<Page> new_pages(DesignDocument& document);

}  // namespace demihull::ui
