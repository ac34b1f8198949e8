#pragma once

#include <memory>

#include "hydrostatics/solid.hpp"

namespace demihull {

/// A hull or a float, and where it is. One that is off the centreline has a mirror image.
struct PlacedHull {
    std::shared_ptr<const Solid> body;  ///< The hull in its own axes, with its centreline at y = 0.
    Vec3 origin;  ///< The hull's origin in the vessel's axes. Its y is never negative.

    int count() const { return origin.y > 0 ? 2 : 1; }

    bool operator==(const PlacedHull&) const = default;
};

}  // namespace demihull
