#include "capsize/under_sail.hpp"

#include <algorithm>
#include <cmath>

#include "demihull/results.hpp"
#include "numerics/constants.hpp"

namespace demihull {

WindArea operator+(const WindArea& a, const WindArea& b) {
    const double area = a.area + b.area;
    return {area, area > 0 ? (a.moment() + b.moment()) / area : 0};
}

double WindLever::at(double heel, double wind) const {
    return square(wind) * (upright * std::cos(radians(heel)) + underside * std::sin(radians(heel)));
}

WindBalance::WindBalance(const LeverCurve& righting, const WindLever& wind)
    : wind_(wind),
      last_heel_(std::fmin(righting.range().vanishing_angle, std::min(righting.known_to(), 80.0))) {
    righting_ = LeverCurve(righting.between(-last_heel_, last_heel_));
}

double WindBalance::heel_in(double wind) const {
    std::vector<LeverPoint> spare = righting_.points();
    for (LeverPoint& point : spare) {
        point.gz -= wind_.at(point.heel, wind);
    }
    const double heel = LeverCurve(std::move(spare)).heel_under(0);
    return std::isfinite(heel) ? heel : no_value;
}

double WindBalance::wind_to_reach(double heel) const {
    if (heel > last_heel_) {
        return no_value;
    }
    double most = 0;
    for (const LeverPoint& point : righting_.between(0, heel)) {
        most = std::max(most, point.gz / wind_.at(point.heel, 1));
    }
    return std::sqrt(most);
}

double WindBalance::capsizing_gust(double steady_wind) const {
    const double start = heel_in(steady_wind);
    if (std::isnan(start)) {
        return no_value;
    }
    const std::vector<LeverPoint> points = righting_.between(start, last_heel_);
    double taken = 0;
    double work = 0;
    double most = square(steady_wind);
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double step = points[i].heel - points[i - 1].heel;
        taken += step * (points[i - 1].gz + points[i].gz);
        work += step * (wind_.at(points[i - 1].heel, 1) + wind_.at(points[i].heel, 1));
        most = std::max(most, taken / work);
    }
    return std::sqrt(most);
}

double advised_wind(double moment, double angle, const WindArea& rig, double deck_moment) {
    return 1.5 * std::sqrt(moment / (rig.moment() * std::cos(radians(angle)) + deck_moment)) * knot;
}

}  // namespace demihull
