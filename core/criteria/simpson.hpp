#pragma once

#include "stability/lever_curve.hpp"

namespace demihull {

/// One area by one of Simpson's rules, as it is worked by hand.
struct SimpsonArea {
    struct Line {
        double heel = 0;
        double ordinate = 0;
        double multiplier = 0;

        double product() const { return ordinate * multiplier; }
    };

    int from = 0;  ///< The first heel, in degrees.
    int to = 0;
    std::vector<Line> lines{};
    double interval = 0;  ///< The step between ordinates, in degrees.
    double sum = 0;       ///< The sum of the products, in metres.
    double area = 0;      ///< The area, in m·rad.
};

/// Returns the three areas of the IS Code with the ordinates of Oludi and Nwoka: 0° to 30° by
/// Simpson's second rule, and 0° to 40° and 30° to 40° by his first. So few ordinates miss a
/// multihull's sharp peak by several per cent, so these areas are for teaching and checking, and
/// never for a verdict.
std::vector<SimpsonArea> simpson_worksheet(const LeverCurve& curve);

}  // namespace demihull
