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

    int from = 0;  ///< degrees
    int to = 0;
    std::vector<Line> lines{};
    double interval = 0;  ///< degrees
    double sum = 0;       ///< of the products
    double area = 0;      ///< m rad
};

/// The three areas of the IS Code with the ordinates of Oludi and Nwoka: 0° to 30° by the second
/// rule, and 0° to 40° and 30° to 40° by the first. So few ordinates miss a multihull's sharp
/// peak by several per cent: these are for teaching and checking, never for a verdict.
std::vector<SimpsonArea> simpson_worksheet(const LeverCurve& curve);

}  // namespace demihull
