#pragma once

#include "criteria/situation.hpp"
#include "vessel/vessel.hpp"

// The automatic values that follow from how the vessel floats: those of its rig, its windage, its
// motions and the criteria. Each rule is stated in its parameter's help.

namespace demihull {

/// Also warns of an attitude, or a mixture of inputs, that cannot be meant.
void resolve_conditions(Vessel& vessel);

/// What the criteria need to know of a vessel.
Particulars particulars_of(const Vessel& vessel);

/// The same from the pinned values of a design alone, which need not describe a hull.
Particulars pinned_particulars(Design design, std::size_t load_case);

}  // namespace demihull
