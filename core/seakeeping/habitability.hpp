#pragma once

#include <optional>
#include <string>

#include "seakeeping/seaway.hpp"

// What a sea does to the people on board and to the hull. SI.

namespace demihull {

/// Somewhere on board that is watched. Each place's z is its height above the still water.
struct Lookout {
    std::string name{};
    double x = 0;  ///< in the vessel's axes
    Vec3 deck;
    bool either_side = true;  ///< whether the worse of the place and its mirror image counts
    /// A wet deck, or a bottom that can come out of the water and slam.
    std::optional<Vec3> slamming{};
    bool wet_deck = false;  ///< whether that place is a wet deck, and not a bottom
};

struct SeaExposure {
    double acceleration = 0;     ///< RMS, vertical
    double sickness = 0;         ///< share of people, in two hours
    double relative_motion = 0;  ///< RMS, of the water against the deck
    double wetness = 0;          ///< share of waves
    double wettings_per_hour = 0;
    double slamming = 0;  ///< share of waves
    double slams_per_hour = 0;
};

/// Returns what the sea does at one place. `slam_velocity` is the least relative velocity that
/// counts. A wet deck that is under water at rest has no slams to count, and gives NaN.
SeaExposure exposure_at(const Lookout& lookout, const Seaway& seaway, double slam_velocity);

/// The worst that is felt at any of the `points`, and that the water does at any of the `stations`.
SeaExposure worst_exposure(const std::vector<SeaExposure>& points,
                           const std::vector<SeaExposure>& stations);

}  // namespace demihull
