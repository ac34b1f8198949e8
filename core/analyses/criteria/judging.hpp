#pragma once

#include "analyses/analysis.hpp"
#include "analyses/criteria/results.hpp"

namespace demihull {

/// Judges the vessel by these rule sets, or by the design's own if there are none.
Judgement criteria_in(Study& study, const Vessel& vessel,
                      const std::vector<std::string>& rules = {});

/// Judges the job's vessel, or the table of GZ that the options name. Throws InputError.
Results criteria_of(Job& job, const CriteriaOptions& options);

/// Returns whether results of the criteria hold one that is not met, or hold no verdict at all.
bool has_unmet_criterion(const Results& criteria);

}  // namespace demihull
