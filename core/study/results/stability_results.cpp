#include <fmt/format.h>

#include <algorithm>

#include "demihull/error.hpp"
#include "numerics/solvers.hpp"
#include "results/builder.hpp"
#include "study/results/analyses.hpp"

namespace demihull {
namespace {

using enum Quantity;

struct CurvePoint {
    double gz = no_value;
    double trim = no_value;
};

void add_range(ResultsBuilder& out, const Vessel& vessel, const StabilityRange& range,
               const std::string& key_end) {
    out.add("gz_max" + key_end, "Greatest GZ", Length, range.gz_max);
    out.add("righting_moment_max" + key_end, "Greatest righting moment", Moment,
            range.gz_max * vessel.weight());
    out.add("heel_at_gz_max" + key_end, "Heel at greatest GZ", Angle, range.heel_at_gz_max);
    out.add("vanishing_angle" + key_end, "Angle of vanishing stability", Angle,
            range.vanishing_angle);
}

void add_values(ResultsBuilder& out, const Vessel& vessel, const RightingCurve& curve) {
    const LoadCase& load_case = vessel.load_case();
    out.heading("Load case");
    out.add("mass", "Mass", Mass, load_case.mass());
    out.add("lcg", "LCG", Length, load_case.lcg());
    out.add("tcg", "TCG", Length, load_case.tcg());
    out.add("vcg", "VCG", Length, load_case.vcg());
    out.add("upright_draft", "Draft amidships, upright", Length,
            vessel.draft_at(vessel.amidships()));
    out.add("upright_trim", "Trim by the bow, upright", Angle, degrees(vessel.upright.trim));
    out.add("equilibrium_heel", "List to starboard", Angle, curve.equilibrium_heel());
    out.add("gm", "Transverse GM", Length, vessel.upright.transverse_gm(vessel.loading));
    out.add("gm_longitudinal", "Longitudinal GM", Length,
            vessel.upright.longitudinal_gm(vessel.loading));
    out.heading(curve.sides_differ() ? "Stability to starboard" : "Stability");
    add_range(out, vessel, curve.starboard(), "");
    if (curve.sides_differ()) {
        out.heading("Stability to port");
        add_range(out, vessel, curve.port(), "_port");
    }
}

}  // namespace

std::vector<Warning> stability_warnings(const Vessel& vessel, const RightingCurve& curve) {
    using enum WarningCode;
    std::vector<Warning> warnings;
    const double rest = curve.equilibrium_heel();
    const double gm = vessel.upright.transverse_gm(vessel.loading);
    const char* key = gm < 0 ? "load_case.vcg" : "load_case.tcg";
    if (std::isnan(rest)) {
        warnings.push_back({Unsafe,
                            fmt::format("The vessel capsizes in still water: GM is {:.3f} m, and "
                                        "no heel up to 90° gives a righting lever.",
                                        gm),
                            key});
    } else if (gm < 0) {
        warnings.push_back({Unsafe,
                            fmt::format("GM is negative, {:.3f} m: the vessel lolls to {:.1f}°.",
                                        gm, std::abs(rest)),
                            key});
    } else if (curve.sides_differ()) {
        warnings.push_back(
            {Unsafe,
             fmt::format("The vessel lists {:.2f}° to {}, and its righting curve differs from side "
                         "to side: it is weaker to {}.",
                         std::abs(rest), rest < 0 ? "port" : "starboard",
                         &curve.weaker_side() == &curve.starboard() ? "starboard" : "port"),
             key});
    }
    const auto cut_short = [](const StabilityRange& range) {
        return !std::isnan(range.gz_max) && std::isnan(range.vanishing_angle);
    };
    if (cut_short(curve.starboard()) || cut_short(curve.port())) {
        warnings.push_back({NoEquilibrium,
                            "As it heels the vessel loses its stable trim and goes end over end "
                            "before its righting lever vanishes, so there is no vanishing angle.",
                            "load_case.lcg"});
    }
    if (!vessel.load_case().vcg.pinned()) {
        warnings.push_back(
            {Assumption,
             fmt::format("The VCG, {:.2f} m, is a rough estimate. Replace it with one from a "
                         "weight calculation before relying on the righting curve.",
                         vessel.load_case().vcg()),
             "load_case.vcg"});
    }
    return warnings;
}

Results stability_results(const Vessel& vessel, const RightingCurve& curve,
                          std::vector<double> heels) {
    if (heels.empty()) {
        heels = curve.sides_differ() ? evenly_spaced(-180, 180, 73) : evenly_spaced(0, 180, 37);
    }
    std::vector<CurvePoint> points;
    std::vector<double> gaps;
    for (const double heel : heels) {
        if (std::isnan(heel) || std::abs(heel) > 180) {
            throw InputError(
                fmt::format("the heel {}° is outside the valid range, -180° to 180°", heel));
        }
        if (const std::optional<Flotation> found = curve.at(heel)) {
            points.push_back({found->righting_lever(vessel.loading), degrees(found->trim)});
        } else {
            points.emplace_back();
            gaps.push_back(heel);
        }
    }

    ResultsBuilder out(vessel.warnings);
    add_values(out, vessel, curve);
    out.add({"gz",
             "Righting curve",
             {{"heel", "Heel", Angle, heels},
              column_of(points, "gz", "GZ", Length, &CurvePoint::gz),
              column_of(points, "moment", "Moment", Moment,
                        [&](const CurvePoint& point) { return point.gz * vessel.weight(); }),
              column_of(points, "trim", "Trim", Angle, &CurvePoint::trim)}});
    out.warn(stability_warnings(vessel, curve));
    if (!gaps.empty()) {
        out.warn(WarningCode::NoEquilibrium,
                 fmt::format("At some heels from {:g}° to {:g}° the vessel has no stable trim and "
                             "would go end over end; GZ is left out there.",
                             std::ranges::min(gaps), std::ranges::max(gaps)));
    }
    return out.take();
}

}  // namespace demihull
