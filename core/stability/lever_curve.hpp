#pragma once

#include <vector>

// Heels are in degrees, levers in metres and areas in metre-radians.

namespace demihull {

struct LeverPoint {
    double heel = 0;
    double gz = 0;  ///< The righting lever, or NaN where it is not known.
};

/// The range of stability towards one side, with everything counted positive towards that side.
/// A member is NaN if the curve has no such point.
struct StabilityRange {
    /// The heel at which GZ turns positive; 0 if it is positive from upright.
    double equilibrium_heel;
    double gz_max;
    double heel_at_gz_max;
    double vanishing_angle;  ///< It is 180 for a vessel that rights itself.
};

/// A righting curve from any source, as straight lines between points. A result that needs an
/// unknown part of the curve is NaN.
class LeverCurve {
public:
    LeverCurve() = default;
    /// The points must be in order of heel.
    explicit LeverCurve(std::vector<LeverPoint> points);

    const std::vector<LeverPoint>& points() const { return points_; }

    double at(double heel) const;
    /// Returns the points from `from` to `to`, with an interpolated point at each end.
    std::vector<LeverPoint> between(double from, double to) const;
    /// Returns the area between the curve and a constant `lever`, which is negative where the curve
    /// is below the lever.
    double area(double from, double to, double lever = 0) const;
    /// Returns the heel at which the vessel comes to rest under a constant heeling lever, starting
    /// from upright. Returns infinity if it capsizes.
    double heel_under(double lever) const;
    /// Returns the first heel beyond `heel` at which the curve falls to `lever`. Returns infinity
    /// if the known curve never does.
    double falls_to(double lever, double heel) const;
    /// Returns the highest point from `from` to `to`, or to where the curve stops being known.
    LeverPoint highest(double from, double to) const;
    /// Returns the greatest heel up to which the curve is known without a gap from upright.
    double known_to() const;
    /// Returns the range of stability towards positive heel.
    StabilityRange range() const;

    /// Returns the curve as seen from the other side, with heels and levers negated.
    LeverCurve mirrored() const;
    /// Returns the curve with G higher by `rise`, and with a point added at the new peak.
    LeverCurve with_g_raised(double rise) const;

private:
    std::vector<LeverPoint> points_;
};

}  // namespace demihull
