#include "stability/free_roll.hpp"

#include <cmath>

#include "numerics/constants.hpp"

namespace demihull {

std::vector<double> free_roll(const LeverCurve& righting, const Roller& roller, double heel,
                              double interval) {
    constexpr int substeps = 20;
    const double step = interval / substeps;
    std::vector<double> heels;
    double rate = 0;
    double still_for = 0;
    while (std::isfinite(heel) && still_for < 1.5 &&
           static_cast<double>(heels.size()) * interval < 60) {
        heels.push_back(heel);
        // The semi-implicit Euler method updates the rate before the heel, so that the energy does
        // not drift.
        for (int substep = 0; substep < substeps && std::isfinite(heel); ++substep) {
            rate -= step * (degrees(gravity * righting.at(heel) / square(roller.gyradius)) +
                            roller.damping * rate);
            heel = std::remainder(heel + step * rate, 360);
        }
        still_for = std::abs(rate) < 0.2 ? still_for + interval : 0;
    }
    return heels;
}

}  // namespace demihull
