#include "hydrostatics/equilibrium.hpp"

#include <algorithm>

#include "numerics/constants.hpp"

namespace demihull {

Vec3 Flotation::buoyancy_offset(const Loading& loading) const {
    return attitude().to_level(immersion.buoyancy_centre - loading.gravity_centre);
}

double Flotation::righting_lever(const Loading& loading) const {
    return -buoyancy_offset(loading).y;
}

double Flotation::transverse_gm(const Loading& loading) const {
    return buoyancy_offset(loading).z + immersion.transverse_inertia / immersion.volume;
}

double Flotation::longitudinal_gm(const Loading& loading) const {
    return buoyancy_offset(loading).z + immersion.longitudinal_inertia / immersion.volume;
}

// Newton's method inside a bracket, which is halved wherever there is no waterplane to steer by.
Flotation sink(const Solid& solid, double volume, double heel, double trim, const Vec3& near) {
    const Attitude attitude = Attitude::of(heel, trim);
    auto [low, high] = solid.level_limits(attitude);
    Flotation flotation{.heel = heel, .trim = trim, .immersion = {}};
    double next = dot(attitude.up, near);
    for (int step = 0; step < 100; ++step) {
        const bool by_newton = next > low && next < high && (step < 12 || step % 2 == 0);
        flotation.level = by_newton ? next : (low + high) / 2;
        flotation.immersion = solid.immerse(attitude, flotation.level);
        const double excess = flotation.immersion.volume - volume;
        if (std::abs(excess) <= 1e-10 * volume) {
            break;
        }
        (excess > 0 ? high : low) = flotation.level;
        next = flotation.level - excess / flotation.immersion.waterplane_area;
    }
    return flotation;
}

// Each step follows the trimming moment, so only a stable trim is ever bracketed.
std::optional<Flotation> float_free_to_trim(const Solid& solid, const Loading& loading, double heel,
                                            const Flotation& start) {
    constexpr double longest_step = radians(2);
    constexpr double end_on = radians(90);
    const double tolerance = 1e-9 * length(solid.box().size());
    double low = -pi;
    double high = pi;
    double trim = start.trim;
    Flotation flotation = start;
    for (int step = 0; step < 200 && std::abs(trim) < end_on; ++step) {
        flotation = sink(solid, loading.volume, heel, trim, flotation.immersion.flotation_centre);
        const double lever = flotation.buoyancy_offset(loading).x;
        const double stiffness = flotation.longitudinal_gm(loading);
        if (std::abs(lever) <= tolerance && stiffness > -tolerance) {
            const bool displaces = std::abs(flotation.immersion.volume / loading.volume - 1) < 1e-6;
            return displaces ? std::optional(flotation) : std::nullopt;
        }
        const bool bow_rises = lever > tolerance;
        (bow_rises ? high : low) = trim;
        const double size =
            stiffness > 0 ? std::min(std::abs(lever) / stiffness, longest_step) : longest_step;
        trim += bow_rises ? -size : size;
        if (trim <= low || trim >= high) {
            trim = (low + high) / 2;
        }
    }
    return std::nullopt;
}

}  // namespace demihull
