#include "capsize/bare_poles.hpp"

#include <cmath>

#include "numerics/constants.hpp"

namespace demihull {

BarePoles bare_poles(const BarePolesInputs& inputs) {
    const double pressure = air_density / 2 * inputs.drag_coefficient * square(inputs.wind_speed);
    BarePoles result;
    result.mast_force = pressure * inputs.mast_height * inputs.mast_chord;
    result.hull_force =
        pressure * square(inputs.hull_wind_factor) * inputs.length_overall * inputs.mean_freeboard;
    result.mast_lever =
        inputs.mast_height / 2 + inputs.mast_foot_height + inputs.lateral_centre_depth;
    result.hull_lever = inputs.mean_freeboard / 2 + inputs.lateral_centre_depth;
    result.flat = {.righting = inputs.mass * gravity * inputs.righting_lever,
                   .mast = result.mast_force * result.mast_lever,
                   .hull = result.hull_force * result.hull_lever};
    // On the wave Sans multiplies the mast's force by the cosine and divides its lever by it,
    // which errs on the safe side. The hull's force and lever are both multiplied.
    const double tilt = std::cos(radians(inputs.wave_slope));
    result.wave = {.righting = result.flat.righting * tilt,
                   .mast = result.flat.mast,
                   .hull = result.flat.hull * square(tilt)};
    if (inputs.main_hull_depth > 0) {
        // The main hull flies on the lee float, and shows the wind 1.6 times its own side.
        const double force = pressure * square(inputs.hull_wind_factor) * inputs.length_overall *
                             inputs.main_hull_depth * 1.6;
        result.wave.hull = force * (inputs.spacing / 2 * std::sin(radians(inputs.wave_slope)) -
                                    inputs.lateral_centre_depth + inputs.main_hull_depth / 2);
    }
    return result;
}

}  // namespace demihull
