#pragma once

#include "geometry/mesh.hpp"

namespace demihull {

/// The hulls of a whole vessel, as its sections show them. y is in metres to port.
struct Lobes {
    int count = 1;       ///< The number of hulls: 1, 2 or 3.
    double outer = 0;    ///< The y of the middle of the port hull or float.
    double parting = 0;  ///< The y of the middle of the water inboard of the port hull or float.

    bool operator==(const Lobes&) const = default;
};

/// Finds the hulls of a closed surface that is centred on y = 0. A tunnel counts if it is higher
/// than the share `least_height` of the section's depth.
Lobes lobes_of(const Mesh& vessel, double least_height);

}  // namespace demihull
