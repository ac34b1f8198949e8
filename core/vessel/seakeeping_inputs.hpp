#pragma once

#include "seakeeping/habitability.hpp"
#include "seakeeping/motion_model.hpp"
#include "vessel/vessel.hpp"

// These functions give the seakeeping calculations their inputs. The vessel must have a surface.

namespace demihull {

/// Resolves the automatic values of the motions, the sea, the fins and the points. Each rule is
/// stated in its parameter's help.
void resolve_seakeeping(Vessel& vessel);

/// Returns the wetted hulls of the vessel held upright, even if it lists.
WettedHulls wetted_hulls_of(const Vessel& vessel);
MotionConditions motion_conditions_of(const Vessel& vessel);
std::vector<FinModel> fin_models_of(const Vessel& vessel);
Sea design_sea(const Design& design);

/// Returns the design's points or, if it has none, points on deck at the stern, at G and at the
/// bow.
std::vector<ResponsePoint> named_response_points(const Vessel& vessel);

/// Returns points on deck at every twentieth of the waterline, from aft. Slamming is judged on the
/// centreline of a catamaran's wet deck, and on any other vessel's keel from 10 to 25 % of its
/// length from the bow.
std::vector<ResponsePoint> hull_response_points(const Vessel& vessel);

}  // namespace demihull
