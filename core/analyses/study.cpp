#include "analyses/study.hpp"
#include "analyses/applicability.hpp"
#include "analyses/criteria/results.hpp"
#include "analyses/stability/results.hpp"

#include <tbb/parallel_for.h>
#include "demihull/error.hpp"
#include "vessel/sail_particulars.hpp"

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
    std::vector<CurveInputs> inputs(design.load_cases.size());
    for (std::size_t index = 0; index < design.load_cases.size(); ++index) {
        CaseSummary& summary = cases.emplace_back(CaseSummary{load_case_name(design, index)});
        try {
            const Vessel& loaded = summary.vessel.emplace(vessel(design, index));
            inputs[index] = {loaded.solid, loaded.loading, false, loaded.design.openings};
        } catch (const InputError& error) {
            summary.error = error.what();
        }
    }
    const auto calculate = [&cases] {
        std::vector<Stability> curves(cases.size());
        tbb::parallel_for(std::size_t{0}, cases.size(), [&](std::size_t index) {
            if (const std::optional<Vessel>& loaded = cases[index].vessel) {
                curves[index] = fresh_stability(*loaded, false);
            }
        });
        return curves;
    };
    const std::vector<Stability> curves =
        has_surface(design) ? *case_stabilities_.get(inputs, calculate) : calculate();
    for (std::size_t index = 0; index < cases.size(); ++index) {
        cases[index].stability = curves[index];
    }
    return cases;
}

Results Study::gz(const Vessel& vessel, const GzOptions& options) {
    if (options.axis != 0) {
        return axis_results(vessel, *stability(vessel), options);
    }
    const std::shared_ptr<const Stability> curve = stability(vessel, options.fixed_trim);
    if (options.method && options.method != GzMethod::Exact) {
        return method_results(vessel, *curve, *options.method, options.heels);
    }
    return options.method && !curve->exact ? needs_a_surface(vessel, "The exact righting curve")
                                           : stability_results(vessel, *curve, options.heels);
}

LeverPoint Study::limit_in_pitch(const Vessel& vessel, const Stability& curve) {
    if (wet_deck_immersed(vessel)) {
        return {};
    }
    const Afloat floating = afloat(vessel, curve);
    return *pitch_limit_.get(floating, [&] { return pitch_limit(floating, foredeck_of(vessel)); });
}

Judgement Study::criteria(const Vessel& vessel, const std::vector<std::string>& rules) {
    const std::shared_ptr<const Stability> curve = stability(vessel);
    const bool pitches =
        has_rig(vessel.design) && has_sailing_rules(vessel, rules) && !curve->capsizes();
    return criteria_results(vessel, *curve, rules,
                            pitches ? std::optional(limit_in_pitch(vessel, *curve)) : std::nullopt);
}

Results Study::sailing(const Vessel& vessel) {
    const std::shared_ptr<const Stability> curve = stability(vessel);
    if (std::optional<Results> why = why_no_study(vessel, *curve, "The study under sail", true)) {
        return *why;
    }
    if (!has_rig(vessel.design)) {
        return not_applicable(
            vessel.warnings,
            "There is no rig, so there is no study under sail. Choose a sloop rig to get one.",
            "rig.type");
    }
    return sailing_results(vessel, *curve, limit_in_pitch(vessel, *curve));
}

Results Study::trip(const Vessel& vessel) {
    const std::shared_ptr<const Stability> curve = stability(vessel);
    if (std::optional<Results> why = why_no_study(vessel, *curve, "The trip at speed", true)) {
        return *why;
    }
    const Afloat floating = afloat(vessel, *curve);
    const Trip stop = trip_of(vessel);
    const double axis = stop.axis.angle();
    return trip_results(vessel, *curve, stop, *trip_resistance_.get({floating, axis}, [&] {
        return capsize_resistance_about(floating, axis);
    }));
}

std::shared_ptr<const CapsizePolar> Study::directions(const Vessel& vessel,
                                                      const PolarOptions& options) {
    std::ranges::for_each(options.axes, check_axis);
    const std::shared_ptr<const Stability> curve = stability(vessel);
    if (why_no_study(vessel, *curve, {}, false)) {
        return nullptr;
    }
    const Afloat floating = afloat(vessel, *curve);
    return polar_.get({floating, options.axes},
                      [&] { return capsize_polar_of(floating, options.axes); });
}

Results Study::polar(const Vessel& vessel, const PolarOptions& options) {
    const std::shared_ptr<const Stability> curve = stability(vessel);
    if (std::optional<Results> why =
            why_no_study(vessel, *curve, "Capsize in every direction", false)) {
        return *why;
    }
    return polar_results(vessel, *curve, *directions(vessel, options));
}

}  // namespace demihull
