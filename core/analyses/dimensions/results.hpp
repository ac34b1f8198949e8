#pragma once

#include "results/builder.hpp"
#include "vessel/vessel.hpp"

namespace demihull {

/// Returns Halme's dimensions, sails, foils, power and cost, beside the exact figures.
Results dimension_results(const Vessel& vessel);

}  // namespace demihull
