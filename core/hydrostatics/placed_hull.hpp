#pragma once

#include <memory>

#include "hydrostatics/solid.hpp"

namespace demihull {

/// A hull or a float, and where it is. One that is off the centreline has a mirror image.
struct PlacedHull {
    std::shared_ptr<const Solid> body;  ///< in its own axes, with its centreline at y = 0
    Vec3 origin;                        ///< in the vessel's axes; not to starboard

    int count() const { return origin.y > 0 ? 2 : 1; }

    bool operator==(const PlacedHull&) const = default;
};

}  // namespace demihull
