#include "dimensioning/halme.hpp"

#include <algorithm>
#include <cmath>

#include "demihull/results.hpp"

// The numbers in these formulas are the article's own, rounded as it rounds them.

namespace demihull {
namespace {

double spacing_of(const Design& design) {
    return hull_count(design) == 2 ? design.layout.spacing() : no_value;
}

HullEstimates estimate_hull(const Design& design, double mass) {
    const HullInputs& hull = design.hull;
    const double hulls = is_trimaran(design) ? no_value : hull_count(design);
    const HullInputs& outer = is_trimaran(design) ? design.float_hull : hull;
    const double length = hull.length_waterline();
    const double beam = hull.beam_waterline();
    const double cw = hull.waterplane_coefficient();
    const double cm = hull.midship_coefficient();
    const double spacing = is_multihull(design) ? design.layout.spacing() : 0;

    const double volume = mass / design.water.density();
    const double mass_light = design.masses.light_ratio() * mass;
    const double waterplane_area = hulls * cw * length * beam;
    const double girth_factor = ((1.2434 * cm - 1.4545) * cm + 0.6935) * cm + 0.8614;
    return {
        .mass_loaded = mass,
        .mass_light = mass_light,
        .mass_empty = design.masses.empty_ratio() * mass,
        .length_displacement_ratio = length / std::cbrt(volume),
        .beam_overall = outer.flare() * outer.beam_waterline() + spacing,
        .waterplane_area = waterplane_area,
        .wetted_area = std::hypot(1, 2 / hull.beam_draft_ratio()) * girth_factor * waterplane_area,
        .bm_transverse = waterplane_area * (cw * square(beam) / 12 + square(spacing / 2)) / volume,
        .bm_longitudinal = waterplane_area * 0.92 * cw * square(length) / 12 / volume,
        .vertical_prismatic_coefficient = hull.block_coefficient() / cw,
        .size_factor = 1.75 * mass_light * std::sqrt(hull.length_overall() * spacing_of(design)),
    };
}

Powering estimate_powering(const Design& design, double mass_loaded) {
    const PoweringInputs& inputs = design.powering;
    const double power = inputs.power_ratio() * 1000 * mass_loaded / 1025;
    const double speed =
        inputs.speed_length_ratio() * std::sqrt(design.hull.length_waterline()) * knot;
    const double fuel =
        (1 + inputs.fuel_reserve()) * inputs.range() / speed * inputs.fuel_consumption() * power;
    return {power, speed, fuel, fuel / inputs.fuel_density()};
}

SailPlan plan_sails(const Design& design, double mass_loaded) {
    const RigInputs& rig = design.rig;
    const double length = has_rig(design) ? design.hull.length_waterline() : no_value;
    SailPlan plan{};
    plan.mainsail_luff = rig.luff_ratio() * length;
    plan.mainsail_foot = rig.foot_ratio() * length;
    plan.foretriangle_height = foretriangle_height(rig, length);
    plan.foretriangle_base = rig.foretriangle_base_ratio() * length;
    plan.mainsail_area = rig.mainsail_area_factor() * plan.mainsail_luff * plan.mainsail_foot;
    plan.foretriangle_area = plan.foretriangle_height * plan.foretriangle_base / 2;
    plan.sail_area = plan.mainsail_area + plan.foretriangle_area;
    plan.gennaker_area = rig.gennaker_area_factor() * 2 * plan.foretriangle_area;
    plan.air_draft = rig.freeboard_at_mast() + mast_height(rig, length);
    plan.mainsail_centre_height =
        rig.freeboard_at_mast() + rig.boom_height() + 0.33 * plan.mainsail_luff;
    plan.foretriangle_centre_height = rig.freeboard_at_mast() + 0.33 * plan.foretriangle_height;
    plan.effort_centre_height = (plan.mainsail_area * plan.mainsail_centre_height +
                                 plan.foretriangle_area * plan.foretriangle_centre_height) /
                                plan.sail_area;
    plan.lateral_centre_depth = estimated_lateral_centre_depth(mass_loaded);
    return plan;
}

SailingMoments estimate_moments(const Design& design, const HullEstimates& hull,
                                const SailPlan& sails) {
    const double length = design.hull.length_waterline();
    const double both_beams = 2 * design.hull.beam_waterline();
    const double spacing = has_rig(design) ? spacing_of(design) : no_value;
    const double wind = std::isnan(spacing) ? no_value : design.rig.design_wind_speed() / knot;
    SailingMoments moments{};
    moments.design_righting_moment = 10 * hull.mass_loaded * spacing_of(design) / 2;
    moments.design_heeling_moment = 0.16 * sails.sail_area * square(wind) * sails.heeling_lever();
    const bool by_righting = design.rig.racing()
                                 ? !std::isnan(wind)
                                 : moments.design_righting_moment < moments.design_heeling_moment;
    moments.mast_design_moment =
        by_righting ? moments.design_righting_moment : moments.design_heeling_moment;

    const double heel =
        std::atan(hull.mass_light / (254 * length * both_beams * spacing_of(design)));
    const double lever =
        spacing / 2 * std::cos(heel) - design.rig.freeboard_at_mast() * std::sin(heel);
    moments.heel_at_gz_max = degrees(heel);
    moments.limiting_moment_roll = lever > 0 ? 9.4 * hull.mass_light * lever : no_value;
    moments.limiting_moment_pitch =
        lever > 0 ? 2.45 * hull.mass_light * hull.waterplane_area / both_beams : no_value;
    const bool rolls_first = (design.hull.length_overall() + length) / spacing >= 4;
    moments.limiting_moment =
        rolls_first ? moments.limiting_moment_roll
                    : std::min(moments.limiting_moment_roll, moments.limiting_moment_pitch);
    moments.reefing_wind_speed =
        reefing_wind(moments.limiting_moment, sails.sail_area * sails.heeling_lever());
    return moments;
}

double texel_speed(const Design& design, const SailingMoments& moments, double sail_area,
                   double mass) {
    return 1.64 * std::pow(moments.reefing_wind_speed / knot, 0.66) *
           std::pow(design.hull.length_waterline() / mass, 0.3) * std::pow(sail_area, 0.4) * knot;
}

Appendages size_appendages(const Design& design, const Dimensioning& boat, double speed) {
    const AppendageInputs& inputs = design.appendages;
    const double length = design.hull.length_waterline();
    const double draft = design.hull.beam_waterline() / design.hull.beam_draft_ratio();
    const double pressure = design.water.density() / 2 * square(speed);
    const double leeway = std::isnan(speed) ? no_value : inputs.leeway_angle();
    const auto lift_coefficient = [&](double aspect_ratio) {
        return 0.1 * leeway / (1 + 2 / aspect_ratio);
    };
    const auto foil = [&](double area) {
        return Foil{area, std::sqrt(area * inputs.aspect_ratio()),
                    std::sqrt(area / inputs.aspect_ratio())};
    };
    Appendages sized{};
    sized.side_force = boat.moments.limiting_moment_roll / boat.sails.heeling_lever();
    sized.hull_lift_coefficient = lift_coefficient(draft / length);
    sized.hull_lateral_area = boat.hull.vertical_prismatic_coefficient * draft * length;
    sized.hull_side_force = 2 * sized.hull_lift_coefficient * pressure * sized.hull_lateral_area;
    sized.board_side_force = (sized.side_force - sized.hull_side_force) / 2;
    sized.board_lift_coefficient = lift_coefficient(inputs.aspect_ratio());
    sized.board_area = sized.board_side_force > 0
                           ? sized.board_side_force / (sized.board_lift_coefficient * pressure)
                           : no_value;
    sized.centreboard = foil(inputs.centreboard_share() * sized.board_area);
    sized.rudder = foil((1 - inputs.centreboard_share()) * sized.board_area);
    return sized;
}

}  // namespace

SailPlan reefed(SailPlan sails, double luff_share) {
    const double drop = 0.33 * (1 - luff_share) * sails.mainsail_luff;
    sails.effort_centre_height -= drop * sails.mainsail_area / sails.sail_area;
    sails.mainsail_centre_height -= drop;
    sails.mainsail_luff *= luff_share;
    sails.mainsail_foot *= luff_share;
    for (double* area : {&sails.mainsail_area, &sails.foretriangle_area, &sails.sail_area}) {
        *area *= square(luff_share);
    }
    return sails;
}

double reefing_wind(double limiting_moment, double sail_moment) {
    return 1.6 * std::sqrt(limiting_moment / sail_moment) * knot;
}

double estimated_lateral_centre_depth(double mass_loaded) {
    return 0.04 * std::cbrt(mass_loaded);
}

double mast_height(const RigInputs& rig, double length_waterline) {
    return 1.01 * rig.luff_ratio() * length_waterline + rig.boom_height();
}

Dimensioning dimension(const Design& design, double mass_loaded) {
    Dimensioning boat{};
    boat.hull = estimate_hull(design, mass_loaded);
    const HullEstimates& hull = boat.hull;
    boat.powering = estimate_powering(design, hull.mass_loaded);
    boat.sails = plan_sails(design, hull.mass_loaded);
    const SailPlan& sails = boat.sails;
    boat.moments = estimate_moments(design, hull, sails);
    const double speed_loaded =
        texel_speed(design, boat.moments, sails.sail_area, hull.mass_loaded);
    boat.appendages = size_appendages(design, boat, speed_loaded);
    boat.performance = {
        .speed_loaded = speed_loaded,
        .speed_with_jib = texel_speed(design, boat.moments, sails.sail_area, hull.mass_light),
        .speed_with_gennaker = texel_speed(
            design, boat.moments, sails.mainsail_area + sails.gennaker_area, hull.mass_light),
        .sail_wetted_ratio = sails.sail_area / (hull.wetted_area + 4 * boat.appendages.board_area),
        .sail_displacement_ratio =
            sails.sail_area / std::pow(hull.mass_loaded / design.water.density(), 0.667),
        .bruce_number = std::sqrt(10.764 * sails.sail_area) / std::cbrt(2.2046 * hull.mass_light),
    };
    boat.material_cost =
        design.cost.material_rate() * hull.length_displacement_ratio * hull.mass_empty;
    boat.build_hours = design.cost.labour_rate() * hull.length_displacement_ratio * hull.mass_empty;
    return boat;
}

}  // namespace demihull
