#include "study/study.hpp"

#include "demihull/error.hpp"

namespace demihull {
namespace {

Stability fresh_stability(const Vessel& vessel, bool fixed_trim) {
    return stability_of(vessel, vessel.solid ? std::make_shared<const RightingCurve>(
                                                   vessel.solid, vessel.loading, vessel.upright,
                                                   Heeling{.fixed_trim = fixed_trim})
                                             : nullptr);
}

}  // namespace

std::shared_ptr<const Stability> Study::stability(const Vessel& vessel, bool fixed_trim) {
    if (!vessel.solid) {
        return std::make_shared<const Stability>(fresh_stability(vessel, fixed_trim));
    }
    return stability_.get({vessel.solid, vessel.loading, fixed_trim, vessel.design.openings},
                          [&] { return fresh_stability(vessel, fixed_trim); });
}

std::vector<CaseSummary> Study::load_cases(const Design& design) {
    std::vector<CaseSummary> cases;
    for (std::size_t index = 0; index < design.load_cases.size(); ++index) {
        CaseSummary& summary = cases.emplace_back(CaseSummary{load_case_name(design, index)});
        try {
            const Vessel& loaded = summary.vessel.emplace(vessel(design, index));
            summary.stability = fresh_stability(loaded, false);
        } catch (const InputError& error) {
            summary.error = error.what();
        }
    }
    return cases;
}

Results Study::gz(const Vessel& vessel, const GzOptions& options) {
    const std::shared_ptr<const Stability> curve = stability(vessel, options.fixed_trim);
    return options.method ? method_results(vessel, *curve, *options.method, options.heels)
                          : stability_results(vessel, *curve, options.heels);
}

Results Study::rao(const Vessel& vessel, const RaoOptions& options) {
    const std::vector<double> ratios = checked_wavelength_ratios(options);
    if (!vessel.solid) {
        return needs_a_surface(vessel, "Seakeeping");
    }
    MotionInputs inputs{.hulls = vessel.hulls,
                        .water = vessel.upright.water(),
                        .gravity_centre = vessel.weights.total.centre,
                        .conditions = {.volume = vessel.loading.volume,
                                       .pitch_gyradius = vessel.load_case().pitch_gyradius(),
                                       .speed = vessel.design.seakeeping.speed()},
                        .wavelengths = {}};
    for (const double ratio : ratios) {
        inputs.wavelengths.push_back(ratio * vessel.design.hull.length_waterline());
    }
    const auto responses = motions_.get(inputs, [&inputs] {
        std::vector<StripHull> hulls;
        for (const PlacedHull& hull : inputs.hulls) {
            const Plane water{inputs.water.normal, -inputs.water.height_of(hull.origin)};
            // Only a catamaran's hulls are solved as twins.
            hulls.push_back(
                {cut_strips(hull.body->mesh(), water, inputs.gravity_centre - hull.origin),
                 hull.count(), inputs.hulls.size() == 1 ? 2 * hull.origin.y : 0});
        }
        return head_sea_responses(hulls, inputs.conditions, inputs.wavelengths);
    });
    return motion_results(vessel, ratios, *responses);
}

}  // namespace demihull
