#pragma once

#include "vessel/stability.hpp"

namespace demihull {

/// Returns whether any of these rule sets is for sailing vessels. No keys mean the design's own
/// set. Throws InputError for a key that is not known.
bool has_sailing_rules(const Vessel& vessel, const std::vector<std::string>& rules);

/// Returns situations_of(), with Particulars::sail filled in if the rules need it and the vessel is
/// a rigged multihull. `pitch` is the vessel's pitch_limit(), which is calculated if it is not
/// given.
std::vector<Situation> situations_under(const std::vector<std::string>& rules, const Vessel& vessel,
                                        const Stability& stability,
                                        const std::optional<LeverPoint>& pitch = {});

}  // namespace demihull
