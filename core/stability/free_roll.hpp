#pragma once

#include "stability/lever_curve.hpp"

namespace demihull {

struct Roller {
    double gyradius = 0;  ///< The roll gyradius in m, with the added inertia. It must be positive.
    double damping = 0;   ///< The roll deceleration per unit of roll rate, in 1/s.
};

/// Returns the heel in degrees, every `interval` seconds, of a vessel that is released from rest in
/// still water. The series ends when the vessel has come to rest, where its curve has a gap, or
/// after a minute. The curve must run from -180° to 180°.
std::vector<double> free_roll(const LeverCurve& righting, const Roller& roller, double heel,
                              double interval);

}  // namespace demihull
