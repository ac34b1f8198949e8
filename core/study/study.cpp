#include "study/study.hpp"

#include "study/results/analyses.hpp"

namespace demihull {

std::shared_ptr<const RightingCurve> Study::righting_curve(const Vessel& vessel, bool fixed_trim) {
    return curve_.get({vessel.solid, vessel.loading, fixed_trim}, [&] {
        return RightingCurve(vessel.solid, vessel.loading, vessel.upright, fixed_trim);
    });
}

Results Study::gz(const Vessel& vessel, const GzOptions& options) {
    return stability_results(vessel, *righting_curve(vessel, options.fixed_trim), options.heels);
}

Results Study::capsize(const Vessel& vessel) {
    return capsize_results(vessel, *righting_curve(vessel));
}

Results Study::rao(const Vessel& vessel, const RaoOptions& options) {
    const std::vector<double> ratios = checked_wavelength_ratios(options);
    MotionInputs inputs{.hull = vessel.hull,
                        .water = vessel.upright.water(),
                        .gravity_centre = vessel.loading.gravity_centre,
                        .conditions = {.spacing = vessel.spacing(),
                                       .volume = vessel.loading.volume / hull_count(vessel.design),
                                       .pitch_gyradius = vessel.load_case().pitch_gyradius(),
                                       .speed = vessel.design.seakeeping.speed()},
                        .wavelengths = {}};
    for (const double ratio : ratios) {
        inputs.wavelengths.push_back(ratio * vessel.design.hull.length_waterline());
    }
    const auto responses = motions_.get(inputs, [&inputs] {
        return head_sea_responses(cut_strips(*inputs.hull, inputs.water, inputs.gravity_centre),
                                  inputs.conditions, inputs.wavelengths);
    });
    return motion_results(vessel, ratios, *responses);
}

}  // namespace demihull
