#pragma once

#include "seakeeping/section.hpp"

// A hull at speed heaves and pitches in its own steady flow, Φ, as in Faltinsen and Zhao (1991).
// That flow is taken to rise and fall with the wave, so that a long wave is followed exactly.

namespace demihull {

struct Station;

/// For each panel of a station.
struct SteadyFlow {
    std::vector<double> upwash;   ///< ∂Φ/∂z, in m/s
    std::vector<double> m_terms;  ///< Ogilvie and Tuck's -∂²Φ/∂n∂z, in 1/s
};

/// With its waves, from the same march as the unsteady flow. `speed` in m/s, positive.
std::vector<SteadyFlow> steady_flows(const std::vector<Station>& stations, double speed);

/// Adds the change in the steady pressure as a section moves. `shed` is its part of the
/// transom_weights().
void add_steady_restoring(Forces& forces, const Encounter& wave, const Section& section,
                          const SteadyFlow& flow, const ByMode& at_stern);

}  // namespace demihull
