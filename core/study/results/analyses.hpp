#pragma once

#include "demihull/options.hpp"
#include "seakeeping/strip_theory.hpp"
#include "stability/righting_curve.hpp"
#include "study/vessel.hpp"

// Each analysis as Results: its keys, labels, units and warnings.

namespace demihull {

Results dimension_results(const Vessel& vessel);

/// The whole vessel, level. No drafts give the design draft.
Results hydrostatic_results(const Vessel& vessel, std::vector<double> drafts = {});

/// No heels give GzOptions' default.
Results stability_results(const Vessel& vessel, const RightingCurve& curve,
                          std::vector<double> heels);

/// Warnings for any result that rests on the righting curve.
std::vector<Warning> stability_warnings(const Vessel& vessel, const RightingCurve& curve);

Results capsize_results(const Vessel& vessel, const RightingCurve& curve);

/// The asked ratios, or the default ones.
std::vector<double> checked_wavelength_ratios(const RaoOptions& options);

Results motion_results(const Vessel& vessel, const std::vector<double>& wavelength_ratios,
                       const std::vector<Response>& responses);

}  // namespace demihull
