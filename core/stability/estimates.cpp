#include "stability/estimates.hpp"

#include <cmath>

#include "demihull/results.hpp"
#include "numerics/constants.hpp"

namespace demihull {

double small_angle_lever(double gm, double heel) {
    return gm * std::sin(radians(heel));
}

double wall_sided_lever(double gm, double bm, double heel) {
    return std::abs(heel) < 90
               ? small_angle_lever(gm + bm / 2 * square(std::tan(radians(heel))), heel)
               : no_value;
}

NoLinesEstimates estimate_without_lines(const HullProportions& hull) {
    const double volume = hull.length * hull.beam * hull.draft * hull.block_coefficient;
    const double form = square(hull.waterplane_coefficient) / (hull.block_coefficient * hull.draft);
    return {.waterplane_inertia = volume * form * square(hull.beam) / 11.4,
            .kb = hull.draft / (1 + hull.block_coefficient / hull.waterplane_coefficient),
            .bm_longitudinal = form * square(hull.length) / 14};
}

}  // namespace demihull
