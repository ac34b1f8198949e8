#include "explore/figures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include "analyses/table.hpp"
#include "results/builder.hpp"
#include "text/phrase.hpp"

namespace demihull {

Results all_figures(Job& job, OnFailure on_failure) {
    ResultsBuilder out({});
    Results all;
    for (const FigureSource& source : figure_sources()) {
        if (source.cost != Cost::Slow) {
            const Results results = on_failure == OnFailure::Warn
                                        ? results_or_failure(*source.analysis, *source.run, job)
                                        : source.results(job);
            out.warn(results.warnings);
            all.values.insert(all.values.end(), results.values.begin(), results.values.end());
        }
    }
    all.warnings = out.take().warnings;
    return all;
}

Value blank_value(const FigureInfo& figure, std::string_view group) {
    const std::string label = translated(figure.meaning);
    return {figure.key, label.substr(0, label.find('.')), std::string(group), figure.quantity,
            no_value};
}

std::vector<Value> slow_figures() {
    std::vector<Value> values;
    for (const FigureSource& source : figure_sources()) {
        for (const FigureInfo& figure :
             source.cost == Cost::Slow ? *source.figures : std::vector<FigureInfo>{}) {
            values.push_back(blank_value(figure, source.analysis->title));
        }
    }
    return values;
}

std::string_view sideless(std::string_view key) {
    constexpr std::string_view port = "_port";
    return key.ends_with(port) ? key.substr(0, key.size() - port.size()) : key;
}

const Value* find_figure(const Results& results, std::string_view key) {
    const Value* found = results.find(key);
    return found != nullptr || results.find("gz_max_port") != nullptr ? found
                                                                      : results.find(sideless(key));
}

Value distinctly_labelled(const Results& results, Value figure) {
    if (std::ranges::count(results.values, figure.label, &Value::label) > 1) {
        figure.label = phrase("{} ({})", translated(figure.label), translated(figure.group));
    }
    return figure;
}

Results comparison_results(const std::vector<NamedFigures>& designs) {
    Results rows;
    for (const NamedFigures& design : designs) {
        for (const Value& value : design.figures.values) {
            if (std::isfinite(design.figures.number(value.key)) &&
                rows.find(value.key) == nullptr) {
                rows.values.push_back(value);
            }
        }
    }
    std::vector<Quantity> quantities(rows.values.size());
    std::ranges::transform(rows.values, quantities.begin(), &Value::quantity);
    Table table{"comparison",
                "The designs side by side",
                {text_column(rows.values, "key", "Key", &Value::key), unit_column(quantities)}};
    ResultsBuilder out({});
    out.heading("Criteria");
    for (int number = 1; const NamedFigures& design : designs) {
        if (const Value* verdict = design.figures.find("verdict")) {
            out.add_text(fmt::format("verdict_{}", number), design.name,
                         std::get<std::string>(verdict->content));
        }
        table.columns.push_back(as(
            ColumnKind::Mixed,
            column_of(rows.values, fmt::format("design_{}", number++), design.name, Quantity::Plain,
                      [&](const Value& value) {
                          const Value* own = find_figure(design.figures, value.key);
                          return own == nullptr ? no_value : design.figures.number(own->key);
                      }),
            quantities));
        for (const Warning& warning : design.figures.warnings) {
            out.warn(warning.code, design.name + ": " + translated(warning.message),
                     warning.parameter);
        }
    }
    out.add(std::move(table));
    return out.take();
}

}  // namespace demihull
