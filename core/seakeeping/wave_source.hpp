#pragma once

#include <span>
#include "seakeeping/forces.hpp"

namespace demihull {

struct WavePoint {
    Complex w;
    Complex exp_w;
    Complex log_minus_w;
};

/// F(w) = -exp(w) Ei(-w) at each point: the principal-value integral in the potential of a
/// pulsating source in deep water (Wehausen and Laitone, Surface Waves, section 13). Re w <= 0 and
/// w != 0. The caller supplies exp(w) and log(-w), which it can form cheaply. Good to about 1e-7.
void wave_integrals(std::span<const WavePoint> points, std::span<Complex> integrals);

}  // namespace demihull
