#pragma once

#include <span>
#include "seakeeping/forces.hpp"

namespace demihull {

/// A WavePoint is a dimensionless argument w, with exp(w) and log(-w), which the caller can form
/// cheaply.
struct WavePoint {
    Complex w;
    Complex exp_w;
    Complex log_minus_w;
};

/// Writes F(w) = -exp(w) Ei(-w) for each point to `integrals`, which is at least as long as
/// `points`. F is the principal-value integral in the potential of a pulsating source in deep water
/// (Wehausen and Laitone, 1960, section 13). It needs Re w <= 0 and w != 0, and is good to about
/// 1e-7.
void wave_integrals(std::span<const WavePoint> points, std::span<Complex> integrals);

}  // namespace demihull
