#pragma once

#include "seakeeping/section.hpp"

namespace demihull {

struct Station;

/// The m-terms of Ogilvie and Tuck (1969), -(n·∇) of the steady cross flow and of its moment about
/// G, for each station. That flow, with its waves, comes from the same march as the unsteady one,
/// as in Faltinsen and Zhao (1991). `speed` in m/s, positive; `gravity_height` in metres.
std::vector<PanelShapes> steady_m_terms(const std::vector<Station>& stations, double speed,
                                        double gravity_height);

}  // namespace demihull
