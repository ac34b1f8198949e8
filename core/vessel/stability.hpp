#pragma once

#include "criteria/situation.hpp"
#include "demihull/options.hpp"
#include "stability/benedek.hpp"
#include "stability/landmarks.hpp"
#include "vessel/vessel.hpp"

namespace demihull {

/// A vessel's best righting curve: the exact one or, for a hull known only by its curves,
/// Benedek's "b".
struct Stability {
    struct Side {
        StabilityRange range{};
        Landmarks landmarks;
    };

    std::shared_ptr<const RightingCurve> exact;  ///< null without a surface
    /// From -180° to 180°, close enough to integrate and to draw, and through the peaks.
    LeverCurve levers;
    std::vector<double> trims;  ///< degrees, at each of those points
    bool sides_differ = false;
    Side starboard;
    Side port;

    /// The side with the lower peak.
    const Side& weaker_side() const;
    /// Where the vessel comes to rest, starboard down; NaN if it turns over.
    double equilibrium_heel() const;
    /// Returns whether the vessel turns over in still water.
    bool capsizes() const;
};

/// `exact` is the vessel's, or null without a surface.
Stability stability_of(const Vessel& vessel, std::shared_ptr<const RightingCurve> exact);

/// Returns the greatest lever that the vessel reaches before it floods, on the side where that is
/// less. The heel is counted positive to that side. The lever is zero if the vessel floods or
/// capsizes at rest.
LeverPoint limiting_lever(const Vessel& vessel, const Stability& stability);

/// Starboard and then, if it is any different, port.
std::vector<Situation> situations_of(const Vessel& vessel, const Stability& stability);

/// The heels of Stability::levers, without the peaks.
std::vector<double> sampled_heels();

std::vector<BenedekHull> benedek_hulls(const Vessel& vessel);

/// GZ by a method that is not the exact one; NaN where it gives none.
double approximate_lever(const Vessel& vessel, GzMethod method, double heel);

/// The heel up to which that method holds, on the side with these landmarks.
double limit_of(GzMethod method, const Landmarks& landmarks);

}  // namespace demihull
