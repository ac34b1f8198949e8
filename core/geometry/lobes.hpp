#pragma once

#include "geometry/mesh.hpp"

namespace demihull {

/// The hulls of a whole vessel, as its sections show them. y is in metres to port.
struct Lobes {
    int count = 1;       ///< 1, 2 or 3
    double outer = 0;    ///< the middle of the port hull or float
    double parting = 0;  ///< the middle of the water inboard of it

    bool operator==(const Lobes&) const = default;
};

/// Of a closed surface that is centred on y = 0. A tunnel counts once it is higher than
/// `least_height` of the section's depth.
Lobes lobes_of(const Mesh& vessel, double least_height);

}  // namespace demihull
