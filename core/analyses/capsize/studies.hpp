#pragma once

#include "analyses/capsize/results.hpp"
#include "analyses/study.hpp"

// The capsize analyses, with the slow step of each kept in a study. A vessel that one does not
// apply to gets the reason in place of results.

namespace demihull {

/// Returns pitch_limit() of the vessel, or no lever if its wet deck is under water.
LeverPoint pitch_limit_in(Study& study, const Vessel& vessel);

Results bare_poles_in(Study& study, const Vessel& vessel);
Results sailing_in(Study& study, const Vessel& vessel);
Results trip_in(Study& study, const Vessel& vessel);

/// Returns the resistance to capsize in every direction, or null where polar_in() says why not.
std::shared_ptr<const CapsizePolar> directions_in(Study& study, const Vessel& vessel,
                                                  const PolarOptions& options = {},
                                                  const std::stop_token& stop = {});
/// Throws InputError for an axis that is out of range.
Results polar_in(Study& study, const Vessel& vessel, const PolarOptions& options = {},
                 const std::stop_token& stop = {});

}  // namespace demihull
