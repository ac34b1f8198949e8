#pragma once

#include "seakeeping/forces.hpp"

namespace demihull {

/// F(w) = -exp(w) Ei(-w): the principal-value integral in the potential of a pulsating source in
/// deep water (Wehausen and Laitone, Surface Waves, section 13). Re w <= 0 and w != 0. The caller
/// supplies exp(w) and log(-w), which it can form cheaply. Good to about 1e-7.
Complex wave_integral(Complex w, Complex exp_w, Complex log_minus_w);

}  // namespace demihull
