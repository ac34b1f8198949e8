#include <fmt/format.h>

#include "capsize/bare_poles.hpp"
#include "design/units.hpp"
#include "results/builder.hpp"
#include "study/results/analyses.hpp"

namespace demihull {
namespace {

using enum Quantity;

BarePolesInputs inputs_of(const Vessel& vessel) {
    const WindageInputs& windage = vessel.design.windage;
    return {.mass = vessel.mass(),
            .righting_lever = vessel.spacing() / 2 - std::abs(vessel.weights.total.centre.y),
            .length_overall = vessel.design.hull.length_overall(),
            .mean_freeboard = windage.mean_freeboard(),
            .mast_height = windage.mast_height(),
            .mast_chord = windage.mast_chord(),
            .mast_foot_height = windage.mast_foot_height(),
            .lateral_centre_depth = windage.lateral_centre_depth(),
            .drag_coefficient = windage.drag_coefficient(),
            .wind_speed = windage.wind_speed(),
            .hull_wind_factor = windage.hull_wind_factor(),
            .wave_slope = windage.wave_slope(),
            .main_hull_depth = is_trimaran(vessel.design) ? windage.main_hull_depth() : 0,
            .spacing = vessel.spacing()};
}

double ratio_of(const BarePolesInputs& inputs, Couples BarePoles::* scenario) {
    const Couples couples = bare_poles(inputs).*scenario;
    return couples.righting / couples.heeling();
}

// Flat water is the worse where the hull catches more wind than the mast.
double lowest_ratio(const BarePolesInputs& inputs) {
    return std::fmin(ratio_of(inputs, &BarePoles::flat), ratio_of(inputs, &BarePoles::wave));
}

// The couples grow as the square of the wind.
double critical_wind(BarePolesInputs inputs, Couples BarePoles::* scenario) {
    inputs.wind_speed = 1;
    return std::sqrt(ratio_of(inputs, scenario));
}

void add_ratios(ResultsBuilder& out, const BarePolesInputs& inputs, const std::string& key_end) {
    out.add("righting_couple" + key_end, "Righting couple", Moment,
            bare_poles(inputs).flat.righting);
    out.add("ratio_flat" + key_end, "Ratio on flat water", Plain,
            ratio_of(inputs, &BarePoles::flat));
    out.add("ratio_wave" + key_end, "Ratio on the wave", Plain, ratio_of(inputs, &BarePoles::wave));
    out.add("critical_wind_speed" + key_end, "Capsizing wind on flat water", Speed,
            critical_wind(inputs, &BarePoles::flat));
    out.add("critical_wind_speed_wave" + key_end, "Capsizing wind on the wave", Speed,
            critical_wind(inputs, &BarePoles::wave));
}

void add_forces(ResultsBuilder& out, const BarePolesInputs& inputs) {
    const BarePoles balance = bare_poles(inputs);
    out.heading("Wind on bare poles");
    out.add("wind_speed", "Wind speed", Speed, inputs.wind_speed);
    out.add("mast_force", "Force on the mast", Force, balance.mast_force);
    out.add("mast_lever", "Lever of the mast", Length, balance.mast_lever);
    out.add("mast_couple", "Couple on the mast", Moment, balance.flat.mast);
    out.add("hull_force", "Force on the hull", Force, balance.hull_force);
    out.add("hull_lever", "Lever of the hull", Length, balance.hull_lever);
    out.add("hull_couple", "Couple on the hull", Moment, balance.flat.hull);
    out.add("heeling_couple", "Heeling couple on flat water", Moment, balance.flat.heeling());
    out.add("wave_slope", "Wave slope", Angle, inputs.wave_slope);
    out.add("heeling_couple_wave", "Heeling couple on the wave", Moment, balance.wave.heeling());
}

}  // namespace

Results capsize_results(const Vessel& vessel, const Stability& stability) {
    if (!vessel.solid) {
        return needs_a_surface(vessel, "The capsize study");
    }
    const BarePolesInputs by_sans = inputs_of(vessel);
    BarePolesInputs exact = by_sans;
    exact.righting_lever = stability.weaker_side().range.gz_max;

    ResultsBuilder out(vessel.warnings);
    out.heading("Sans: weight × half the spacing");
    add_ratios(out, by_sans, "");
    out.heading("With the exact righting moment");
    add_ratios(out, exact, "_exact");
    const double lowest = std::fmin(lowest_ratio(by_sans), lowest_ratio(exact));
    out.add("ratio_lowest", "Lowest of the four ratios", Plain, lowest);
    add_forces(out, by_sans);

    if (!is_multihull(vessel.design)) {
        out.warn(WarningCode::NotApplicable,
                 "Sans's capsize ratios are for multihulls. Make the vessel a catamaran or a "
                 "trimaran to get them.",
                 "layout.type");
        Results results = out.take();
        for (Value& value : results.values) {
            value.content = no_value;
        }
        return results;
    }
    if (bare_poles(by_sans).flat.heeling() == 0) {
        out.warn(WarningCode::NotApplicable,
                 "With no wind, or nothing for it to blow on, there is no capsize ratio.",
                 "windage.wind_speed");
    } else if (lowest < 1) {
        out.warn(WarningCode::Unsafe,
                 fmt::format("A beam wind of {} can capsize the vessel under bare poles: the "
                             "lowest ratio is {:.2f}.",
                             format_quantity(by_sans.wind_speed, Speed), lowest),
                 "layout.spacing");
    }
    out.warn(stability_warnings(vessel, stability));
    return out.take();
}

}  // namespace demihull
