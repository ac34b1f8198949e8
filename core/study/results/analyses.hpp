#pragma once

#include "criteria/verdict.hpp"
#include "demihull/options.hpp"
#include "results/builder.hpp"
#include "study/stability.hpp"

// Each analysis as Results: its keys, labels, units and warnings.

namespace demihull {

/// In place of an analysis that a hull known only by its curves cannot have.
Results needs_a_surface(const Vessel& vessel, std::string_view analysis);

Results dimension_results(const Vessel& vessel);

/// The whole vessel, level. No drafts give the design draft.
Results hydrostatic_results(const Vessel& vessel, std::vector<double> drafts = {});

/// Adds the curves of form, the sectional areas and Oludi's estimates.
void add_form_results(ResultsBuilder& out, const Vessel& vessel, const std::vector<double>& drafts);

/// One load case at rest.
struct CaseSummary {
    std::string name;
    std::optional<Vessel> vessel{};  ///< nothing if the case is impossible
    std::string error{};             ///< and then why
    Stability stability{};
};

/// The weight list of `chosen`, and how each case floats.
Results loading_results(const Vessel& chosen, const std::vector<CaseSummary>& cases);

/// The table of one case's weights.
Table weight_table(const Vessel& vessel);

/// By the best method there is. No heels give GzOptions' default.
Results stability_results(const Vessel& vessel, const Stability& stability,
                          const std::vector<double>& heels);

/// By a method that is not the exact one, with its error.
Results method_results(const Vessel& vessel, const Stability& stability, GzMethod method,
                       const std::vector<double>& heels);

/// At sampled_heels(), by a method that is not the exact one.
LeverCurve approximate_curve(const Vessel& vessel, GzMethod method);

/// Where his method is used on a vessel that it was not made for.
std::vector<Warning> benedek_warnings(const Vessel& vessel);

/// His working table at these heels and, for a catamaran, his tables of errors.
void add_benedek_tables(ResultsBuilder& out, const Vessel& vessel,
                        const std::vector<double>& heels);

/// The asked heels, or the default ones.
std::vector<double> checked_heels(const std::vector<double>& heels, const Stability& stability);

/// Warnings for any result that rests on the righting curve.
std::vector<Warning> stability_warnings(const Vessel& vessel, const Stability& stability);

/// The one of them that says that the VCG is an estimate, if it is.
std::vector<Warning> vcg_warnings(const Vessel& vessel);

/// "benedek-a", and "Benedek a" for people.
std::string_view method_key(GzMethod method);
std::string_view method_title(GzMethod method);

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

/// KN, and the limiting KG under the design's rules.
Results cross_curve_results(const Vessel& vessel, const CrossCurveOptions& options);

}  // namespace demihull
