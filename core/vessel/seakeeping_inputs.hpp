#pragma once

#include "seakeeping/habitability.hpp"
#include "seakeeping/motion_model.hpp"
#include "vessel/vessel.hpp"

// A vessel with a surface, as the seakeeping calculations take it.

namespace demihull {

/// The automatic values of the motions, the sea, the fins and the points. Each rule is stated in
/// its parameter's help.
void resolve_seakeeping(Vessel& vessel);

/// Upright, whatever its list.
WettedHulls wetted_hulls_of(const Vessel& vessel);
MotionConditions motion_conditions_of(const Vessel& vessel);
std::vector<FinModel> fin_models_of(const Vessel& vessel);
Sea design_sea(const Design& design);

/// The design's points or, if it has none, the stern, G and the bow.
std::vector<Lookout> named_lookouts(const Vessel& vessel);

/// On deck at every twentieth of the waterline, from aft. A catamaran slams on the middle of its
/// wet deck, and any other vessel on the keel from 10 to 25 % of its length from the bow.
std::vector<Lookout> hull_lookouts(const Vessel& vessel);

}  // namespace demihull
