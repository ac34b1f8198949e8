#pragma once

#include "stability/lever_curve.hpp"

namespace demihull {

struct Roller {
    double gyradius = 0;  ///< m, positive, with the water that rolls along
    double damping = 0;   ///< 1/s: the deceleration for each unit of roll rate
};

/// The heel in degrees, every `interval` seconds, of a vessel that is let go from rest in still
/// water. It ends when the vessel has come to rest, where its curve has a gap, or after a minute.
/// The curve runs from -180° to 180°.
std::vector<double> free_roll(const LeverCurve& righting, const Roller& roller, double heel,
                              double interval);

}  // namespace demihull
