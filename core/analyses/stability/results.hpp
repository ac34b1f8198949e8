#pragma once

#include <stop_token>

#include "demihull/options.hpp"
#include "results/builder.hpp"
#include "vessel/stability.hpp"

// The righting curves and the load cases as Results, with their keys, labels, units and warnings.

namespace demihull {

/// One load case at rest.
struct CaseSummary {
    std::string name;
    std::optional<Vessel> vessel{};  ///< It is unset if the load case is impossible.
    std::string error{};             ///< The reason why the load case is impossible, if it is.
    Stability stability{};
};

/// Returns the weight list of `chosen`, and how each load case floats.
Results loading_results(const Vessel& chosen, const std::vector<CaseSummary>& cases);

/// Returns the table of the weights in the vessel's load case.
Table weight_table(const Vessel& vessel);

/// Returns the exact righting curve, or Benedek's "b" for a hull known by its curves. If `heels` is
/// empty, the default of GzOptions is used.
Results stability_results(const Vessel& vessel, const Stability& stability,
                          const std::vector<double>& heels);

/// Returns the righting curve by an approximate method, with its error from the exact curve.
Results method_results(const Vessel& vessel, const Stability& stability, GzMethod method,
                       const std::vector<double>& heels);

/// Returns the righting curve by an approximate method, at sampled_heels().
LeverCurve approximate_curve(const Vessel& vessel, GzMethod method);

/// Returns warnings if Benedek's method is used on a vessel that it was not made for.
std::vector<Warning> benedek_warnings(const Vessel& vessel);

/// Adds Benedek's working table at these heels and, for a catamaran, his tables of errors.
void add_benedek_tables(ResultsBuilder& out, const Vessel& vessel,
                        const std::vector<double>& heels);

/// Returns `heels`, or the default heels if it is empty. Throws InputError for a heel beyond ±180°.
std::vector<double> checked_heels(const std::vector<double>& heels, const Stability& stability);

/// Returns the warnings that go with any result that rests on the righting curve.
std::vector<Warning> stability_warnings(const Vessel& vessel, const Stability& stability);

/// Returns a warning that the VCG is an estimate, if it is.
std::vector<Warning> vcg_warnings(const Vessel& vessel);

/// These return a method's name for programs, such as "benedek-a", and for people, such as "Benedek
/// a".
std::string_view method_key(GzMethod method);
std::string_view method_title(GzMethod method);

/// Returns the value "limiting_vcg": the highest VCG, corrected for free surfaces, at which the
/// load case meets the design's rules with its own mass, trim and TCG.
Results limiting_vcg_results(const Vessel& vessel, const Stability& stability);

/// Returns the cross curves KN, and the limiting KG under the design's rules. The vessel must have
/// a surface.
Results cross_curve_results(const Vessel& vessel, const CrossCurveOptions& options,
                            const std::stop_token& stop = {});

}  // namespace demihull
