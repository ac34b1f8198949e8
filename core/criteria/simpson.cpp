#include "criteria/simpson.hpp"

#include "numerics/constants.hpp"

namespace demihull {
namespace {

SimpsonArea work_out(const LeverCurve& curve, int from, int to,
                     const std::vector<double>& multipliers, double factor) {
    SimpsonArea worked{.from = from,
                       .to = to,
                       .interval = (to - from) / static_cast<double>(multipliers.size() - 1)};
    double heel = from;
    for (const double multiplier : multipliers) {
        worked.lines.push_back({heel, curve.at(heel), multiplier});
        worked.sum += worked.lines.back().product();
        heel += worked.interval;
    }
    worked.area = factor * radians(worked.interval) * worked.sum;
    return worked;
}

}  // namespace

std::vector<SimpsonArea> simpson_worksheet(const LeverCurve& curve) {
    return {work_out(curve, 0, 30, {1, 3, 3, 1}, 3.0 / 8),
            work_out(curve, 0, 40, {1, 4, 1}, 1.0 / 3),
            work_out(curve, 30, 40, {1, 4, 1}, 1.0 / 3)};
}

}  // namespace demihull
