#include "stability/benedek.hpp"

#include <algorithm>

#include "demihull/results.hpp"
#include "numerics/constants.hpp"
#include "numerics/solvers.hpp"

namespace demihull {

BenedekRow benedek_row(const std::vector<BenedekHull>& hulls, double volume,
                       const Vec3& gravity_centre, double heel) {
    // The row is worked for heel to starboard. From 90° on, only the lowest hull is wet.
    const double angle = radians(std::abs(heel));
    const double slope = std::tan(std::min(angle, radians(89.99)));
    const BenedekHull& lowest = hulls.back();
    const auto levels_at = [&](double lowest_draft) {
        std::vector<HullLevel> levels;
        levels.reserve(hulls.size());
        for (const BenedekHull& hull : hulls) {
            levels.push_back(hull.level_at(lowest_draft - (hull.y - lowest.y) * slope));
        }
        return levels;
    };
    const auto excess = [&](double lowest_draft) {
        double sum = -volume;
        for (const HullLevel& level : levels_at(lowest_draft)) {
            sum += level.volume;
        }
        return sum;
    };
    const double keel = std::ranges::min(hulls, {}, &BenedekHull::keel).keel;
    double deepest = std::ranges::max(hulls, {}, &BenedekHull::top).top * (1 + 1e-9) + 1e-9;
    if (excess(deepest) < 0 && angle < pi / 2) {
        deepest += (hulls.front().y - lowest.y) * slope;
    }
    const std::optional<double> draft = find_root(excess, keel, deepest, 1e-10);
    if (!draft) {
        return {std::vector<HullLevel>(hulls.size(), {no_value, no_value, no_value, no_value}),
                no_value, no_value, no_value};
    }

    BenedekRow row{.hulls = levels_at(*draft)};
    const double sine = std::sin(radians(heel));
    const double cosine = std::copysign(1.0, heel) * std::cos(angle);
    double inertia = 0;
    for (std::size_t i = 0; i < hulls.size(); ++i) {
        const HullLevel& level = row.hulls[i];
        const double y = hulls[i].y + (hulls[i].y < 0 ? -level.tcb : level.tcb);
        row.buoyancy_a += level.volume / volume * (level.kb * sine - y * cosine);
        inertia += level.inertia;
    }
    row.buoyancy_b = row.buoyancy_a + inertia / volume * sine;
    row.weight = gravity_centre.z * sine - gravity_centre.y * std::cos(angle);
    return row;
}

double benedek_error_a(double spacing_over_beam) {
    return 1 / (1 + 3 * square(spacing_over_beam));
}

double benedek_error_b(double spacing_over_beam, double heel) {
    return (1 - std::pow(std::cos(radians(heel)), 3)) * benedek_error_a(spacing_over_beam);
}

}  // namespace demihull
