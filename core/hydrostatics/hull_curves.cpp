#include "hydrostatics/hull_curves.hpp"

#include <algorithm>
#include <cmath>

#include "demihull/results.hpp"

namespace demihull {
namespace {

HullLevel interpolate(const std::vector<HullLevel>& levels, double HullLevel::* member,
                      double value) {
    const auto above =
        std::ranges::lower_bound(levels.begin() + 1, levels.end() - 1, value, {}, member);
    const HullLevel& below = *(above - 1);
    const double share = (value - below.*member) / ((*above).*member - below.*member);
    return {std::lerp(below.draft, above->draft, share),
            std::lerp(below.volume, above->volume, share), std::lerp(below.kb, above->kb, share),
            std::lerp(below.inertia, above->inertia, share)};
}

}  // namespace

HullCurves::HullCurves(std::vector<HullLevel> levels) : levels_(std::move(levels)) {}

HullLevel HullCurves::at(double draft) const {
    if (draft <= keel().draft) {
        return {.draft = draft};
    }
    HullLevel level = interpolate(levels_, &HullLevel::draft, draft);
    if (level.volume > top().volume * (1 + 1e-6)) {
        level.kb = level.inertia = no_value;
    }
    return level;
}

double HullCurves::waterplane_area(double draft) const {
    const double step = 1e-6 * (top().draft - keel().draft);
    return (at(draft + step).volume - at(draft - step).volume) / (2 * step);
}

double HullCurves::draft_for(double volume) const {
    return interpolate(levels_, &HullLevel::volume, volume).draft;
}

Immersion immersion_from_curves(const HullCurves& curves, double spacing, double draft) {
    const double count = spacing > 0 ? 2 : 1;
    const HullLevel level = curves.at(draft);
    const double area = count * curves.waterplane_area(draft);
    return {.volume = count * level.volume,
            .buoyancy_centre = {0, 0, level.kb},
            .wetted_area = no_value,
            .waterplane_area = area,
            .flotation_centre = {0, 0, draft},
            .transverse_inertia = count * level.inertia + area * spacing * spacing / 4,
            .longitudinal_inertia = no_value};
}

}  // namespace demihull
