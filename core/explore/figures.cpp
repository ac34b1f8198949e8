#include "explore/figures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include "analyses/dimensions/results.hpp"
#include "analyses/hydrostatics/results.hpp"
#include "analyses/study.hpp"
#include "text/phrase.hpp"

namespace demihull {

Results run_analysis(Study& study, const Vessel& vessel, Analysis analysis) {
    switch (analysis) {
        case Analysis::Dimensions:
            return dimension_results(vessel);
        case Analysis::Hydrostatics:
            return hydrostatic_results(vessel);
        case Analysis::Stability:
            return study.gz(vessel);
        case Analysis::BarePoles:
            return bare_poles_results(vessel, *study.stability(vessel));
        case Analysis::Criteria:
            return study.criteria(vessel).results;
        case Analysis::Sailing:
            return study.sailing(vessel);
        case Analysis::Trip:
            return study.trip(vessel);
        case Analysis::Motions:
            return study.seakeeping().rao(vessel);
        case Analysis::Polar:
            return study.polar(vessel);
        case Analysis::Seaway:
            return study.seakeeping().seaway(vessel);
    }
    return {};
}

Results all_figures(Study& study, const Vessel& vessel) {
    ResultsBuilder out({});
    Results all;
    for (int index = 0; index < analysis_count; ++index) {
        const Results results = run_analysis(study, vessel, static_cast<Analysis>(index));
        out.warn(results.warnings);
        for (const Value& value : results.values) {
            if (all.find(value.key) == nullptr) {
                all.values.push_back(value);
            }
        }
    }
    all.warnings = out.take().warnings;
    return all;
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
