#pragma once

#include "seakeeping/strips.hpp"
#include "seakeeping/wave_source.hpp"

namespace demihull {

/// SI.
struct MotionConditions {
    double volume = 0;  ///< displaced by the whole vessel
    double pitch_gyradius = 0;
    double speed = 0;  ///< not negative

    bool operator==(const MotionConditions&) const = default;
};

/// One hull, or a like pair.
struct StripHull {
    Strips strips;
    int count = 1;
    double spacing = 0;  ///< between a pair that feel each other's waves; otherwise 0
};

/// Phases are leads on the wave's elevation at G.
struct Response {
    double wavelength = 0;           ///< m
    double frequency = 0;            ///< rad/s
    double encounter_frequency = 0;  ///< rad/s
    Complex heave;                   ///< up, per wave amplitude
    Complex pitch;                   ///< bow down, per wave slope
    /// The share of the length over which each hull feels the other's waves.
    double interacting_share = 0;
};

/// Heave and pitch in regular head seas, in deep water, with surge held: the strip theory of
/// Salvesen, Tuck and Faltinsen (1970), with its transom terms. For slender hulls up to a Froude
/// number of about 0.4.
///
/// A catamaran's sections are solved as twins aft of the point at which waves from the other bow,
/// crossing at their group velocity, can arrive, and as lone hulls forward of it. At rest that is
/// the whole length; at high speed it is none.
std::vector<Response> head_sea_responses(const std::vector<StripHull>& hulls,
                                         const MotionConditions& conditions,
                                         const std::vector<double>& wavelengths);

}  // namespace demihull
