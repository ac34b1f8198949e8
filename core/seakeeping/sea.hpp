#pragma once

#include "design/design.hpp"

namespace demihull {

/// A long-crested irregular sea. SI.
struct Sea {
    Spectrum spectrum = Spectrum::Ittc;
    /// Significant; for Dyachkov and Makov's spectrum, exceeded by 3 % of the waves. Positive.
    double height = 0;
    double peak_period = 0;
    double peak_enhancement = 1;  ///< JONSWAP's γ, from 1 to 7

    double peak_frequency() const { return 2 * pi / peak_period; }
    /// m2 s, at a positive frequency in rad/s.
    double density(double frequency) const;
    /// m2, of the waves above a frequency; by default of them all.
    double variance(double above = 0) const;
};

/// Where Dyachkov and Makov's equation (25) peaks, for its height.
double dyachkov_makov_period(double height);

/// The likeliest peak period of the open North Atlantic at a significant height, between those that
/// STANAG 4194 lists. Beyond them the waves keep their steepness.
double ocean_period(double height);

/// The mean significant height of a state there.
double height_of(SeaState state);

/// The WMO state that a significant height lies in.
SeaState state_of(double height);

}  // namespace demihull
