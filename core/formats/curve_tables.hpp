#pragma once

#include <string>
#include <string_view>

#include "hydrostatics/hull_curves.hpp"
#include "stability/lever_curve.hpp"

// Curves that come from a paper or another program. Each function throws InputError, with `place`
// and the line.

namespace demihull {

/// Columns draft, volume, kb and waterplane_inertia, for one hull, from no volume upwards. An
/// empty cell of the last two is filled in from its neighbours.
HullCurves parse_hull_curves(std::string_view text, const std::string& place);

/// Columns heel and gz. The points are put in order of heel.
LeverCurve parse_gz_table(std::string_view text, const std::string& place);

}  // namespace demihull
