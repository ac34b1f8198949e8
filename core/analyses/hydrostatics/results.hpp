#pragma once

#include "results/builder.hpp"
#include "vessel/vessel.hpp"

namespace demihull {

/// The whole vessel, level. No drafts give the design draft.
Results hydrostatic_results(const Vessel& vessel, std::vector<double> drafts = {});

/// Adds the curves of form, the sectional areas and Oludi's estimates.
void add_form_results(ResultsBuilder& out, const Vessel& vessel, const std::vector<double>& drafts);

}  // namespace demihull
