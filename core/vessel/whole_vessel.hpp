#pragma once

#include "geometry/lobes.hpp"
#include "vessel/vessel.hpp"

// These functions measure the surface of a whole vessel.

namespace demihull {

/// Divides a whole vessel into hulls, in the order of Vessel::hulls. Each hull takes the structure
/// that joins it to the next, as far as the middle of the water between them.
std::vector<PlacedHull> hulls_of(const std::shared_ptr<const Solid>& whole, const Lobes& lobes);

/// Returns the area, in m², of the holes inside the waterline at `draft`.
double area_of_wells(const Solid& body, double draft);

/// Gives a catamaran's bridge deck the clearance and the ends that it has on the centreline of
/// `bare`, which is the whole vessel without its appendages.
void measure_bridge_deck(Vessel& vessel, const Solid& bare);

}  // namespace demihull
