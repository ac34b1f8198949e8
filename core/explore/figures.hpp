#pragma once

#include "vessel/vessel.hpp"

// The single values of every analysis, to explore and compare.

namespace demihull {

class Study;

/// From the quickest to the slowest.
enum class Analysis : std::uint8_t {
    Dimensions,
    Hydrostatics,
    Stability,
    BarePoles,
    Criteria,
    Sailing,
    Trip,
    Motions,
    Polar,
    Seaway
};
inline constexpr int analysis_count = 10;

/// With its default options.
Results run_analysis(Study& study, const Vessel& vessel, Analysis analysis);

/// The values of them all, each key once, with their warnings and no tables.
Results all_figures(Study& study, const Vessel& vessel);

/// The key under which a vessel that is the same to both sides has this figure.
std::string_view sideless(std::string_view key);

/// As Results::find, but a vessel that is the same to both sides has figures to port too.
const Value* find_figure(const Results& results, std::string_view key);

/// With its group added to its label if another of the results has that label: "RMS (Pitch)".
Value distinctly_labelled(const Results& results, Value figure);

struct NamedFigures {
    std::string name;
    Results figures;
};

/// The table "comparison": a row for each numeric figure, with columns "design_1" and so on in the
/// file's unit. The criteria's verdicts are the values "verdict_1" and so on.
Results comparison_results(const std::vector<NamedFigures>& designs);

}  // namespace demihull
