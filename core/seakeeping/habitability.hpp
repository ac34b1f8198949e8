#pragma once

#include <optional>
#include <string>

#include "seakeeping/seaway.hpp"

// This file finds what a sea does to the people on board and to the hull.

namespace demihull {

/// A ResponsePoint is a point on board at which the responses are found. Its places are in metres,
/// with x forward of G and z above the still water.
struct ResponsePoint {
    std::string name{};
    /// The point lies at this x in the vessel's own axes, in metres.
    double x = 0;
    /// The acceleration is found at this place, and its z is the freeboard for deck wetness.
    Vec3 deck;
    /// If this is set, the worse of the place and its mirror image counts.
    bool either_side = true;
    /// This place can slam. It is a wet deck, or a bottom that can come out of the water.
    std::optional<Vec3> slamming{};
    /// If this is set, the place that slams is a wet deck, and not a bottom.
    bool wet_deck = false;
};

/// A SeaExposure holds the responses at one point. Every share is from 0 to 1.
struct SeaExposure {
    /// The RMS vertical acceleration is in m/s².
    double acceleration = 0;
    /// This share of people is sick in two hours, by O'Hanlon and McCauley (1974).
    double sickness = 0;
    /// The RMS motion of the water relative to the deck is in metres.
    double relative_motion = 0;
    /// This share of the waves wets the deck, by Ochi (1964).
    double wetness = 0;
    double wettings_per_hour = 0;
    /// This share of the waves slams, by Ochi (1964).
    double slamming = 0;
    double slams_per_hour = 0;
};

/// Returns what the sea does at one point. `slam_velocity` is the least relative velocity that
/// counts as a slam, in m/s. A wet deck that is under water at rest has no slams to count, and
/// gives NaN.
SeaExposure exposure_at(const ResponsePoint& point, const Seaway& seaway, double slam_velocity);

/// Returns the greatest acceleration and sickness at any of the `points`, with the greatest
/// relative motion, wetness and slamming at any of the `stations`.
SeaExposure worst_exposure(const std::vector<SeaExposure>& points,
                           const std::vector<SeaExposure>& stations);

}  // namespace demihull
