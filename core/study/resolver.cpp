#include "study/resolver.hpp"

#include <fmt/format.h>

#include <map>

#include "demihull/error.hpp"
#include "design/edit.hpp"
#include "design/units.hpp"
#include "dimensioning/halme.hpp"
#include "geometry/measure.hpp"

// The automatic values. Each rule here is stated in its parameter's help.

namespace demihull {
namespace {

void release_ignored_pins(Vessel& vessel) {
    std::map<std::string_view, std::vector<std::string_view>> keys_by_reason;
    for (const Parameter& row : parameters()) {
        const std::string_view reason = why_ignored(row, vessel.design);
        if (!reason.empty() && row.access.pinned(vessel.design, vessel.load_case_index)) {
            keys_by_reason[reason].push_back(row.key);
        }
    }
    for (const auto& [reason, keys] : keys_by_reason) {
        for (const std::string_view key : keys) {
            release(vessel.design, parameter(key), vessel.load_case_index);
        }
        vessel.warnings.push_back(
            {WarningCode::IgnoredInput,
             fmt::format("No effect, because {}: {}.", reason, fmt::join(keys, ", ")),
             std::string(keys.front())});
    }
}

void resolve_layout(Vessel& vessel) {
    LayoutInputs& layout = vessel.design.layout;
    const HullInputs& hull = vessel.design.hull;
    const double spacing =
        layout.spacing.follow(hull.length_overall() / layout.length_spacing_ratio());
    if (layout.spacing.pinned()) {
        layout.length_spacing_ratio.follow(hull.length_overall() / spacing);
    }
    const double clearance = layout.wet_deck_clearance.follow(layout.wet_deck_clearance_ratio() *
                                                              hull.length_waterline());
    layout.wet_deck_clearance_ratio.follow(clearance / hull.length_waterline());

    const double least_spacing = -2 * bounds(*vessel.hull).low.y;
    if (hull_count(vessel.design) == 2 && spacing <= least_spacing) {
        throw InputError(
            layout.length_spacing_ratio.pinned() ? "layout.length_spacing_ratio" : "layout.spacing",
            fmt::format("the hulls overlap: their centrelines are {:.4g} m apart, and must be more "
                        "than {:.4g} m",
                        spacing, least_spacing));
    }
    if (layout.bridge_deck() && layout.bridge_deck_forward() < layout.bridge_deck_aft() + 0.01) {
        throw InputError("layout.bridge_deck_forward",
                         "the bridge deck must end forward of where it starts");
    }
}

double share_of_loaded_mass(const MassInputs& masses, LoadCondition condition) {
    switch (condition) {
        case LoadCondition::Light:
            return masses.light_ratio();
        case LoadCondition::Empty:
            return masses.empty_ratio();
        case LoadCondition::Loaded:
            break;
    }
    return 1;
}

void resolve_load_case(Vessel& vessel) {
    Design& design = vessel.design;
    LoadCase& load_case = design.load_cases[vessel.load_case_index];
    const Solid& solid = *vessel.solid;
    const double density = design.water.density();
    const double design_volume = solid.immerse({}, design.hull.draft()).volume;
    load_case.name.follow(load_case_name(design, vessel.load_case_index));
    const double mass = load_case.mass.follow(
        design_volume * density * share_of_loaded_mass(design.masses, load_case.condition()));
    check_afloat(mass, solid.volume() * density);
    if (mass < 1e-4 * solid.volume() * density) {
        throw InputError("load_case.mass",
                         fmt::format("{:.4g} kg is too light for a vessel of {:.4g} m³; a bare "
                                     "number in a file is in kg",
                                     mass, solid.volume()));
    }

    const Flotation level = sink(solid, mass / density, 0, 0, {0, 0, design.hull.draft()});
    const double deck = design.hull.draft() + design.hull.freeboard();
    vessel.loading = {
        .volume = mass / density,
        .gravity_centre = {load_case.lcg.follow(level.immersion.buoyancy_centre.x), load_case.tcg(),
                           load_case.vcg.follow(std::lerp(solid.box().low.z, deck,
                                                          hull_count(design) == 2 ? 0.85 : 0.55))}};
    load_case.pitch_gyradius.follow(design.hull.length_waterline() / 4);
    load_case.roll_gyradius.follow(0.35 * solid.box().size().y);
    load_case.yaw_gyradius.follow(std::hypot(load_case.pitch_gyradius(), vessel.spacing() / 2));

    const std::optional<Flotation> upright = float_free_to_trim(solid, vessel.loading, 0, level);
    if (!upright) {
        throw InputError(
            level.longitudinal_gm(vessel.loading) < 0 ? "load_case.vcg" : "load_case.lcg",
            fmt::format("with G at x = {:.4g} m and z = {:.4g} m the vessel has no stable trim, "
                        "and goes end over end; it floats level with G at x = {:.4g} m",
                        load_case.lcg(), load_case.vcg(), level.immersion.buoyancy_centre.x));
    }
    vessel.upright = *upright;
}

void warn_of_attitude(Vessel& vessel) {
    const Design& design = vessel.design;
    if (const double trim = degrees(vessel.upright.trim); std::abs(trim) > 5) {
        vessel.warnings.push_back({WarningCode::Unsafe,
                                   fmt::format("At rest the vessel trims {:.1f}° by the {}.",
                                               std::abs(trim), trim > 0 ? "bow" : "stern"),
                                   "load_case.lcg"});
    }
    const double wet_deck = design.hull.draft() + design.layout.wet_deck_clearance();
    if (hull_count(design) == 2 && vessel.draft_at(vessel.amidships()) > wet_deck) {
        vessel.warnings.push_back({WarningCode::Unsafe,
                                   "In this load case the wet deck is under water.",
                                   "load_case.mass"});
    }
}

void resolve_rig_and_windage(Vessel& vessel) {
    Design& design = vessel.design;
    const double length = design.hull.length_waterline();
    // These proportions give Halme's 1.63 m and 1.1 m at a length of 12 m.
    design.rig.freeboard_at_mast.follow(design.hull.freeboard() + length * 0.31 / 12);
    design.rig.boom_height.follow(length * 1.1 / 12);

    WindageInputs& windage = design.windage;
    const double sinkage = vessel.draft_at(vessel.amidships()) - design.hull.draft();
    windage.mast_chord.follow(
        0.015 * windage.mast_height.follow(has_rig(design) ? mast_height(design.rig, length) : 0));
    windage.mast_foot_height.follow(design.rig.freeboard_at_mast() - sinkage);
    windage.mean_freeboard.follow(side_area(*vessel.hull, vessel.upright.water()) /
                                  design.hull.length_overall());
    windage.lateral_centre_depth.follow(estimated_lateral_centre_depth(loaded_mass(design)));
}

void resolve_speed(Design& design) {
    SeakeepingInputs& inputs = design.seakeeping;
    const double unit_speed = std::sqrt(gravity * design.hull.length_waterline());
    inputs.froude_number.follow(inputs.speed() / unit_speed);
    inputs.speed.follow(inputs.froude_number() * unit_speed);
}

}  // namespace

void Resolver::arrange_hulls(Vessel& vessel) {
    const Design& design = vessel.design;
    Arrangement arrangement{vessel.hull, vessel.spacing(), std::nullopt};
    if (design.layout.bridge_deck()) {
        const auto at = [&](double share) {
            return vessel.waterline_aft + share * design.hull.length_waterline();
        };
        arrangement.bridge_deck = {at(design.layout.bridge_deck_aft()),
                                   at(design.layout.bridge_deck_forward()),
                                   design.hull.draft() + design.layout.wet_deck_clearance()};
    }
    vessel.solid = solid_.get(arrangement, [&arrangement] {
        const auto& [hull, spacing, bridge_deck] = arrangement;
        if (spacing == 0) {
            return Solid(*hull);
        }
        const Mesh port = translated(*hull, {0, spacing / 2, 0});
        return Solid(bridge_deck ? join_with_bridge_deck(port, spacing / 2, *bridge_deck)
                                 : with_mirror_image(port));
    });
}

Vessel Resolver::resolve(const Design& design, std::size_t load_case) {
    Vessel vessel;
    vessel.design = design;
    vessel.load_case_index = load_case;
    release_ignored_pins(vessel);
    hulls_.resolve(vessel);
    resolve_layout(vessel);
    arrange_hulls(vessel);
    resolve_load_case(vessel);
    warn_of_attitude(vessel);
    resolve_rig_and_windage(vessel);
    resolve_speed(vessel.design);
    return vessel;
}

}  // namespace demihull
