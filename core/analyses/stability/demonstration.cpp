#include "analyses/stability/demonstration.hpp"

#include <algorithm>

#include "vessel/stability.hpp"

namespace demihull {

std::optional<Pose> Demonstration::pose_at(double heel) const {
    const int below = std::clamp(static_cast<int>(std::floor(heel)), -180, 179);
    const std::optional<Pose>& from = view.pose(below);
    const std::optional<Pose>& to = view.pose(below + 1);
    if (!from || !to) {
        return std::nullopt;
    }
    const double share = heel - below;
    const auto between = [share](const Vec3& one, const Vec3& other) {
        return one + (other - one) * share;
    };
    return Pose{heel,
                levers.at(heel),
                {between(from->attitude.forward, to->attitude.forward),
                 between(from->attitude.port, to->attitude.port),
                 between(from->attitude.up, to->attitude.up)},
                std::lerp(from->level, to->level, share),
                between(from->buoyancy_centre, to->buoyancy_centre)};
}

std::optional<Demonstration> demonstrate(Vessel vessel, double rise_of_g) {
    vessel.loading.gravity_centre.z += rise_of_g;
    const std::optional<Flotation> upright =
        float_free_to_trim(*vessel.solid, vessel.loading, 0, vessel.upright);
    if (!upright) {
        return std::nullopt;
    }
    vessel.upright = *upright;
    Demonstration shown;
    shown.view = section_view(vessel, RightingCurve(vessel.solid, vessel.loading, vessel.upright));
    std::vector<LeverPoint> exact;
    std::vector<LeverPoint> wall_sided;
    for (int heel = -180; heel <= 180; ++heel) {
        const std::optional<Pose>& pose = shown.view.pose(heel);
        exact.push_back({1.0 * heel, pose ? pose->gz : no_value});
        if (std::abs(heel) <= 80) {
            wall_sided.push_back(
                {1.0 * heel, approximate_lever(vessel, GzMethod::WallSided, heel)});
        }
    }
    shown.levers = LeverCurve(std::move(exact));
    shown.wall_sided = LeverCurve(std::move(wall_sided));
    const Immersion& immersion = upright->immersion;
    shown.metacentre = immersion.buoyancy_centre +
                       upright->attitude().up * (immersion.transverse_inertia / immersion.volume);
    shown.gm = vessel.gm();
    const double gyradius = std::sqrt(1.2) * vessel.load_case().roll_gyradius();
    shown.roller = {
        gyradius,
        0.2 * std::sqrt(gravity * std::max(std::abs(shown.gm), 0.1 * gyradius)) / gyradius};
    return shown;
}

std::optional<Flotation> float_at(const Vessel& vessel, const RightingCurve& curve, double heel,
                                  std::optional<double> trim) {
    return trim ? sink(*vessel.solid, vessel.loading.volume, radians(heel), radians(*trim),
                       vessel.upright.immersion.flotation_centre)
                : curve.at(heel);
}

}  // namespace demihull
