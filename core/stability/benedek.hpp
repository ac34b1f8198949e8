#pragma once

#include <functional>

#include "geometry/vector.hpp"
#include "hydrostatics/hull_curves.hpp"

// Z. Benedek, "Stability of catamarans" (1974): the righting moment from each hull's upright
// hydrostatic curves. Each hull is taken as upright at the draft on its own centreline. That holds
// until a deck edge goes under. SI, with heels in degrees.

namespace demihull {

struct BenedekHull {
    double y = 0;  ///< of its centreline, to port
    /// Takes the draft above the vessel's baseline.
    std::function<HullLevel(double)> level_at;
    double keel = 0;
    double top = 0;
};

/// One line of his working table.
struct BenedekRow {
    std::vector<HullLevel> hulls;  ///< from the highest to the lowest: his 1, then his 2
    double buoyancy_a = 0;         ///< M_va over the weight: without the hulls' own inertias
    double buoyancy_b = 0;         ///< M_vb, likewise: with their upright values
    double weight = 0;             ///< M_G, likewise

    double gz_a() const { return buoyancy_a - weight; }
    double gz_b() const { return buoyancy_b - weight; }
};

/// `hulls` run from port to starboard, and mirror each other. He has two; the same sum serves for
/// one or three. The levers are NaN where the hulls' curves cannot carry the volume.
BenedekRow benedek_row(const std::vector<BenedekHull>& hulls, double volume,
                       const Vec3& gravity_centre, double heel);

/// His table 1: the share of the waterplane's inertia that approximation "a" drops.
double benedek_error_a(double spacing_over_beam);

/// His table 2: the share that approximation "b" drops.
double benedek_error_b(double spacing_over_beam, double heel);

}  // namespace demihull
