#pragma once

#include "hydrostatics/placed_hull.hpp"
#include "stability/righting_curve.hpp"

namespace demihull {

/// Parts of a vessel whose entering or leaving the water marks its righting curve. They are given
/// for heel to starboard, in the vessel's axes.
struct Sentinels {
    std::optional<PlacedHull> windward_hull{};  ///< the hull or float that lifts first
    std::optional<PlacedHull> main_hull{};      ///< a trimaran's
    std::vector<Vec3> bilges{};                 ///< on the high side
    std::optional<PlacedHull> dry_float{};  ///< clear of the water upright; its image touches first
    std::vector<Vec3> deck_edges{};
    std::vector<Vec3> openings{};
};

/// Heels in degrees, counted positive towards one side; infinite for what does not happen.
struct Landmarks {
    static constexpr double never = std::numeric_limits<double>::infinity();

    double lift_off = never;
    double main_hull_lift_off = never;
    /// The sides are no longer walls: a bilge emerges, or a dry float touches.
    double bilge_emergence = never;
    double deck_edge_immersion = never;
    double downflooding = never;
};

/// Found by root finding, up to 90°, and for openings up to 180°. `sign` is 1 for starboard, or
/// -1 for port, for which the sentinels are mirrored.
Landmarks find_landmarks(const RightingCurve& curve, const Sentinels& sentinels, double sign);

/// A hull's outermost point under the water at `x`, to port, measured against its own half-breadth
/// and draft there. Nothing if it is dry there.
std::optional<Vec3> bilge_of(const Solid& hull, double x, double draft);

/// Points along a hull's port deck edge: on each station, the farthest up and out.
std::vector<Vec3> deck_edge_of(const Solid& hull, double draft);

}  // namespace demihull
