#include "ui/pages/default_page.hpp"

#include "analyses/analysis.hpp"
#include "ui/pages/layout.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {

QWidget* new_default_page(const Analysis& analysis) {
    std::vector<Part> tables;
    tables.reserve(analysis.tables.size());
    for (const std::string_view key : analysis.tables) {
        tables.push_back({table(analysis.key, key)});
    }
    std::vector<Part> grids;
    if (!analysis.all_figures().empty()) {
        grids.push_back({figures(words(analysis.title), analysis.key), 2});
    }
    if (!tables.empty()) {
        grids.push_back({down(tables), 3});
    }
    return down({{across(grids), 3}, {notes(analysis.key), 1}});
}

}  // namespace demihull::ui
