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
    QWidget* widget = nullptr;  ///< The widget holds Panels. The caller gives it a parent.
    std::vector<Group> groups;  ///< The groups of parameters that the page depends on most.
    std::vector<std::string_view> analyses{};  ///< The keys of the analyses that the page shows.
};

/// Returns the hand-made pages, and a default page for each analysis that none of them shows.
std::vector<Page> new_pages(DesignDocument& document);

}  // namespace demihull::ui
