#pragma once

#include "demihull/options.hpp"
#include "results/builder.hpp"
#include "vessel/stability.hpp"

// The righting curves and the load cases as Results, with their keys, labels, units and warnings.

namespace demihull {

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

/// KN, and the limiting KG under the design's rules.
Results cross_curve_results(const Vessel& vessel, const CrossCurveOptions& options);

}  // namespace demihull
