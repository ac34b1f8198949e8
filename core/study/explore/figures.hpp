#pragma once

#include "study/vessel.hpp"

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

struct NamedFigures {
    std::string name;
    Results figures;
};

/// The table "comparison": a row for each numeric figure, with columns "design_1" and so on in the
/// file's unit.
Results comparison_results(const std::vector<NamedFigures>& designs);

}  // namespace demihull
