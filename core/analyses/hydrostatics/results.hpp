#pragma once

#include "results/builder.hpp"
#include "vessel/vessel.hpp"

namespace demihull {

/// Returns the hydrostatics of the whole vessel, level at each draft in metres. If `drafts` is
/// empty, the design draft is used.
Results hydrostatic_results(const Vessel& vessel, std::vector<double> drafts = {});

/// Adds the curves of form, the sectional areas and Oludi's estimates.
void add_form_results(ResultsBuilder& out, const Vessel& vessel, const std::vector<double>& drafts);

}  // namespace demihull
