#pragma once

#include <functional>

#include "geometry/vector.hpp"
#include "hydrostatics/hull_curves.hpp"

// This is the method of Z. Benedek, "Stability of catamarans" (1974), which finds the righting
// moment from each hull's upright hydrostatic curves. Each hull is taken as upright at the draft on
// its own centreline. That holds until a deck edge goes under. Units are SI, with heels in degrees.

namespace demihull {

struct BenedekHull {
    double y = 0;  ///< The distance of the hull's centreline to port.
    /// Returns the hull's hydrostatics at a draft above the vessel's baseline.
    std::function<HullLevel(double)> level_at;
    double keel = 0;
    double top = 0;
};

/// One line of Benedek's working table. His moments are divided by the weight, which makes them
/// levers in metres.
struct BenedekRow {
    std::vector<HullLevel> hulls;  ///< The hulls from the highest (his 1) to the lowest (his 2).
    double buoyancy_a = 0;         ///< His M_va, which leaves out the hulls' own inertias.
    double buoyancy_b = 0;         ///< His M_vb, which includes their upright inertias.
    double weight = 0;             ///< His M_G, the moment of the weight.

    double gz_a() const { return buoyancy_a - weight; }
    double gz_b() const { return buoyancy_b - weight; }
};

/// Returns the row for one heel. `hulls` must run from port to starboard, and mirror each other.
/// Benedek has two hulls, but his sum serves for one or three. The levers are NaN where the hulls'
/// curves cannot carry the volume.
BenedekRow benedek_row(const std::vector<BenedekHull>& hulls, double volume,
                       const Vec3& gravity_centre, double heel);

/// Returns the share of the waterplane's inertia that approximation "a" leaves out (Benedek's table
/// 1).
double benedek_error_a(double spacing_over_beam);

/// Returns the share of the waterplane's inertia that approximation "b" leaves out (Benedek's table
/// 2).
double benedek_error_b(double spacing_over_beam, double heel);

}  // namespace demihull
