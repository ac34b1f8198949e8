#pragma once

#include "capsize/any_axis.hpp"
#include "capsize/bare_poles.hpp"
#include "capsize/trip.hpp"
#include "capsize/under_sail.hpp"
#include "vessel/stability.hpp"

namespace demihull {

// What the capsize studies need to know of a vessel that has a surface.

/// Resolves the automatic values of [sailing] and [trip], once those of [windage] are in place.
/// Throws InputError.
void resolve_capsize_inputs(Vessel& vessel);

/// The vessel has an equilibrium heel.
Afloat afloat(const Vessel& vessel, const Stability& stability);

/// With Sans's lever, half the spacing less any offset of G.
BarePolesInputs bare_poles_inputs(const Vessel& vessel);

/// The deck edges of the forward half of every hull.
std::vector<Vec3> foredeck_of(const Vessel& vessel);

/// What the wind blows on, with heights above the water in this load case.
struct Exposure {
    WindArea sails;
    WindArea mast;
    WindArea side;           ///< of the hull
    double deck_moment = 0;  ///< the decks' area, times its distance from the lee hull
    WindLever lever;
};

/// Of a rigged multihull. The lever is about a point `depth` under the water.
Exposure exposure_of(const Vessel& vessel, SailSet set, double depth);

/// Halme's reefing wind for that set. Under bare poles his formula takes the mast and the hull's
/// side as the sail. NaN where his method has no limiting moment.
double halme_reefing_wind(const Vessel& vessel, SailSet set);

/// Of a multihull, over whichever bow is nearer to G. A pinned lever has moved the axis.
Trip trip_of(const Vessel& vessel);

}  // namespace demihull
