#pragma once

#include <vector>

namespace demihull {

struct GzOptions {
    /// Degrees from -180 to 180, starboard down. Empty gives every fifth degree from 0 to 180,
    /// and from -180 if the vessel lists.
    std::vector<double> heels{};
    /// Hold the upright trim instead of letting the vessel trim as it heels.
    bool fixed_trim = false;
};

struct RaoOptions {
    /// Wavelength over waterline length, positive. Empty gives 0.4 to 4.
    std::vector<double> wavelength_ratios{};
};

}  // namespace demihull
