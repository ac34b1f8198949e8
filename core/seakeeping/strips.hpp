#pragma once

#include "seakeeping/panels.hpp"

namespace demihull {

/// One cross-section of a hull, and the length that it stands for.
struct Strip {
    double x = 0;       ///< m forward of G, at the water
    double aft = 0;     ///< m forward of G, of the aft end of that length
    double length = 0;  ///< m
    WettedSection panels;
};

struct Strips {
    std::vector<Strip> strips;  ///< from aft; dry sections are left out
    WettedSection transom;      ///< where the flow leaves the hull; empty if that is dry
    double stern = 0;           ///< m forward of G, of the ends of the wetted hull
    double bow = 0;
    double gravity_height = 0;  ///< m, of G above the water
};

/// Cuts a hull at Gauss's points along its wetted length. `water` may be trimmed but not heeled.
Strips cut_strips(const Mesh& hull, const Plane& water, const Vec3& gravity_centre);

}  // namespace demihull
