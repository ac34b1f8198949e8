#pragma once

#include "criteria/verdict.hpp"
#include "demihull/options.hpp"
#include "results/builder.hpp"
#include "vessel/stability.hpp"

namespace demihull {

/// The verdicts, with what is needed to draw them.
struct Judgement {
    Results results;
    std::vector<Situation> sides;
    std::vector<Finding> findings;  ///< one for each row of the table "criteria"
    /// Whether the rules are for powered vessels, and were not chosen for this rigged one.
    bool guide_only = false;
};

/// No `rules` give those of the design. `warnings` are those of the curve.
Judgement criteria_results(std::vector<Situation> sides, std::vector<std::string> rules,
                           std::vector<Warning> warnings);

/// Judges the vessel's own curve. `pitch` is its pitch_limit(), if that is already known.
Judgement criteria_results(const Vessel& vessel, const Stability& stability,
                           const std::vector<std::string>& rules,
                           const std::optional<LeverPoint>& pitch = {});

/// The same of options.gz_table.
Judgement table_criteria_results(Particulars particulars, const CriteriaOptions& options,
                                 std::vector<Warning> warnings);

}  // namespace demihull
