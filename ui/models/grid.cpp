#include "ui/models/grid.hpp"

#include "design/units.hpp"
#include "results/display.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {

Grid figure_grid(const QString& title, const Results& results) {
    Grid grid{.title = title, .caution = caution_of(results)};
    std::string_view group;
    for (const Value& value : results.values) {
        if (value.group != group) {
            group = value.group;
            grid.rows.push_back({{qt(group)}, true});
        }
        grid.rows.push_back(
            {{qt(value.label), qt(value_text(value)), qt(display_unit(value.quantity).symbol)}});
    }
    return grid;
}

Grid table_grid(const Results& results) {
    const Table& table = results.tables.front();
    Grid grid{.title = qt(table.title),
              .rows = std::vector<GridRow>(table.row_count()),
              .caution = caution_of(results)};
    for (const Column& column : table.columns) {
        grid.header << qt(column.label) + '\n' + qt(display_unit(column.quantity).symbol);
        const std::vector<std::string> texts = column_texts(column);
        for (std::size_t row = 0; row < texts.size(); ++row) {
            grid.rows[row].cells << qt(texts[row]);
        }
    }
    return grid;
}

QString caution_of(const Results& results) {
    QStringList messages;
    for (const Warning& warning : results.warnings) {
        if (warning.code == WarningCode::OutsideRange ||
            warning.code == WarningCode::NoEquilibrium) {
            messages << qt(warning.message);
        }
    }
    return messages.join(' ');
}

}  // namespace demihull::ui
