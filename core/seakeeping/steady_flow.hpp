#pragma once

#include "seakeeping/section.hpp"

// A hull at speed heaves and pitches in its own steady flow, with the potential Φ, as in Faltinsen
// and Zhao (1991). Demihull's own addition is that this flow rises and falls with the wave, so that
// the vessel follows a long wave exactly.

namespace demihull {

struct Station;

/// A SteadyFlow holds the steady flow at each hull panel of one station.
struct SteadyFlow {
    /// The upwash ∂Φ/∂z is in m/s.
    std::vector<double> upwash;
    /// The m-term of Ogilvie and Tuck (1969) for heave, m₃ = -∂²Φ/∂n∂z, is in 1/s. It includes the
    /// speed.
    std::vector<double> m_terms;
};

/// Returns the steady flow at each station, with its waves, at a positive `speed` in m/s. The body
/// condition is ∂Φ/∂n = U n_x, and the free surface is marched from the bow as in high_speed.cpp.
std::vector<SteadyFlow> steady_flows(const std::vector<Station>& stations, double speed);

/// Adds the forces in heave and pitch from the change in the steady pressure as a section moves
/// relative to the wave. `at_stern` is the section's share of the transom_weights().
void add_steady_restoring(Forces& forces, const Encounter& wave, const Section& section,
                          const SteadyFlow& flow, const ByMode& at_stern);

}  // namespace demihull
