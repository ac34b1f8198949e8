#pragma once

#include <vector>

// Heels are in degrees, levers in metres and areas in metre-radians.

namespace demihull {

struct LeverPoint {
    double heel = 0;
    double gz = 0;  ///< NaN where it is not known
};

/// The range of stability towards one side, with everything counted positive towards that side.
/// A member is NaN if the curve has no such point.
struct StabilityRange {
    double equilibrium_heel;  ///< where the lever turns positive; 0 if it is so from upright
    double gz_max;
    double heel_at_gz_max;
    double vanishing_angle;  ///< 180 for a vessel that rights itself
};

/// A righting curve as straight lines between points, wherever they came from. Anything that
/// needs a part of the curve which is not known is NaN.
class LeverCurve {
public:
    LeverCurve() = default;
    /// In order of heel.
    explicit LeverCurve(std::vector<LeverPoint> points);

    const std::vector<LeverPoint>& points() const { return points_; }

    double at(double heel) const;
    /// The points from `from` to `to`, with one at each end.
    std::vector<LeverPoint> between(double from, double to) const;
    /// Between the curve and a constant `lever`; negative where the curve is below it.
    double area(double from, double to, double lever = 0) const;
    /// Where the vessel comes to rest under a constant heeling lever, starting from upright.
    /// Infinite if it capsizes.
    double heel_under(double lever) const;
    /// Where the curve next falls to `lever` beyond `heel`; infinite if it is not seen to.
    double falls_to(double lever, double heel) const;
    /// The highest point from `from` to `to`, or to where the curve stops being known.
    LeverPoint highest(double from, double to) const;
    /// The last heel up to which it is known without a break from upright.
    double known_to() const;
    /// To positive heel.
    StabilityRange range() const;

    /// As seen from the other side.
    LeverCurve mirrored() const;
    /// With G higher by `rise`, and a point added where the peak then lies.
    LeverCurve with_g_raised(double rise) const;

private:
    std::vector<LeverPoint> points_;
};

}  // namespace demihull
