#include "study/hull_resolver.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "demihull/error.hpp"
#include "design/parameter.hpp"
#include "design/units.hpp"
#include "geometry/measure.hpp"
#include "numerics/solvers.hpp"

namespace demihull {
namespace {

// As in Halme's example.
constexpr double overall_to_waterline = 12.2 / 12;

std::optional<double> if_pinned(const Number& number) {
    return number.pinned() ? std::optional(number()) : std::nullopt;
}

// A pinned value must not drive its linked partner out of the partner's own valid range.
void check_partner(const Design& design, std::string_view pinned_key) {
    const Parameter& partner = parameter(parameter(pinned_key).linked);
    const double value = std::get<double>(partner.access.value(design, 0));
    if (!partner.valid.contains(value)) {
        const auto brief = [&](double number) { return format_brief(number, partner.quantity); };
        throw InputError(
            std::string(pinned_key),
            fmt::format("it makes {} {}, outside the valid range, {} to {}", partner.key,
                        brief(value), brief(partner.valid.low), brief(partner.valid.high)));
    }
}

HullForm resolve_form(Design& design) {
    HullInputs& hull = design.hull;
    if (hull.length_overall.pinned()) {
        hull.length_waterline.follow(hull.length_overall() / overall_to_waterline);
    }
    const double length = hull.length_waterline();
    if (hull.length_overall.follow(length * overall_to_waterline) < length) {
        throw InputError("hull.length_overall",
                         fmt::format("{:.4g} m is shorter than the waterline, {:.4g} m",
                                     hull.length_overall(), length));
    }
    const double beam = hull.beam_waterline.follow(length / hull.length_beam_ratio());
    hull.length_beam_ratio.follow(length / beam);
    check_partner(design, "hull.beam_waterline");
    const double draft = hull.draft.follow(beam / hull.beam_draft_ratio());
    if (draft <= 0) {
        throw InputError(
            "hull.draft",
            fmt::format("a hull made from parameters needs a positive draft, not {:.4g} m", draft));
    }
    hull.beam_draft_ratio.follow(beam / draft);
    check_partner(design, "hull.draft");
    const double block =
        hull.block_coefficient.follow(hull.prismatic_coefficient() * hull.midship_coefficient());
    if (hull.block_coefficient.pinned()) {
        hull.prismatic_coefficient.follow(block / hull.midship_coefficient());
        check_partner(design, "hull.block_coefficient");
    }
    // The straight line from Halme's example to a box.
    hull.waterplane_coefficient.follow(0.71 + (hull.prismatic_coefficient() - 0.59) * (1 - 0.71) /
                                                  (1 - 0.59));
    return {.length_waterline = length,
            .length_overall = hull.length_overall(),
            .beam_waterline = beam,
            .draft = draft,
            .freeboard = hull.freeboard.follow(0.11 * length),
            .flare = hull.flare(),
            .sheer = hull.sheer(),
            .bow_overhang_share = hull.bow_overhang_share(),
            .coefficients = {.midship = hull.midship_coefficient(),
                             .prismatic = hull.prismatic_coefficient(),
                             .waterplane = hull.waterplane_coefficient(),
                             .lcb_ratio = if_pinned(hull.lcb_ratio),
                             .rocker = if_pinned(hull.rocker),
                             .transom_immersion = if_pinned(hull.transom_immersion),
                             .transom_beam_ratio = if_pinned(hull.transom_beam_ratio)}};
}

double largest_section_area(const Mesh& hull, const Box& waterline, double draft) {
    constexpr int intervals = 20;
    const ScalarFunction area = [&](double x) { return section_area(hull, x, draft); };
    const double step = waterline.size().x / intervals;
    const std::vector<double> stations =
        evenly_spaced(waterline.low.x + step, waterline.high.x - step, intervals - 1);
    const double best = std::ranges::max(stations, {}, area);
    return std::max(area(best), area(find_maximum(area, best - step, best + step)));
}

}  // namespace

void HullResolver::resolve(Vessel& vessel) {
    if (vessel.design.hull.file.pinned()) {
        read(vessel);
    } else {
        generate(vessel);
    }
}

void HullResolver::generate(Vessel& vessel) {
    const HullForm form = resolve_form(vessel.design);
    const auto generated = generated_.get(form, [&] { return generate_hull(form); });
    vessel.hull = {generated, &generated->mesh};
    HullInputs& hull = vessel.design.hull;
    hull.lcb_ratio.follow(generated->lcb_ratio);
    hull.rocker.follow(generated->curves.rocker);
    hull.transom_immersion.follow(generated->curves.transom_immersion);
    hull.transom_beam_ratio.follow(generated->curves.transom_beam_ratio);
}

HullResolver::Measurements HullResolver::measure(const DraftSource& source) {
    const Solid solid(*source.hull);
    const Box& whole = solid.box();
    double draft = source.draft.value_or(whole.centre().z);
    if (source.volume) {
        draft = sink(solid, *source.volume, 0, 0, whole.centre()).level;
    }
    const Immersion immersion = solid.immerse({}, draft);
    if (draft >= whole.high.z || immersion.waterplane_area <= 0) {
        throw InputError("hull.draft", fmt::format("a waterline at {:.4g} m does not cut the hull, "
                                                   "which reaches from z = {:.4g} m to {:.4g} m",
                                                   draft, whole.low.z, whole.high.z));
    }
    const Box waterline = bounds(slice(solid.mesh(), level_plane(draft)));
    const Box amidships = bounds(slice(solid.mesh(), station_plane(waterline.centre().x)));
    return {draft,
            whole,
            waterline,
            immersion,
            largest_section_area(solid.mesh(), waterline, draft),
            std::max(amidships.high.z, draft)};
}

void HullResolver::read(Vessel& vessel) {
    Design& design = vessel.design;
    HullInputs& hull = design.hull;
    std::error_code unreadable;  // load_hull() gives the cause
    const FileVersion version{hull.file(), hull.file_unit(),
                              std::filesystem::last_write_time(hull.file(), unreadable)};
    const auto imported =
        imported_.get(version, [&] { return load_hull(version.path, version.unit); });
    vessel.hull = {imported, &imported->mesh};
    vessel.warnings.insert(vessel.warnings.end(), imported->warnings.begin(),
                           imported->warnings.end());

    DraftSource source{vessel.hull, if_pinned(hull.draft), std::nullopt};
    const auto weighed = std::ranges::find_if(
        design.load_cases, [](const LoadCase& load_case) { return load_case.mass.pinned(); });
    if (!source.draft && weighed != design.load_cases.end()) {
        const double density = hull_count(design) * design.water.density();
        check_afloat(weighed->mass(), enclosed_volume(*vessel.hull) * density);
        source.volume = weighed->mass() / density;
    } else if (!source.draft) {
        vessel.warnings.push_back(
            {WarningCode::Assumption,
             "Neither a draft nor a mass is given, so the hull floats at half its depth.",
             "hull.draft"});
    }

    const Measurements size = *measured_.get(source, [&] { return measure(source); });
    const double length = hull.length_waterline.follow(size.waterline.size().x);
    const double beam = hull.beam_waterline.follow(size.waterline.size().y);
    const double own_draft = hull.draft.follow(size.draft) - size.whole.low.z;
    vessel.waterline_aft = size.waterline.low.x;
    hull.length_overall.follow(size.whole.size().x);
    hull.length_beam_ratio.follow(length / beam);
    hull.beam_draft_ratio.follow(beam / own_draft);
    hull.midship_coefficient.follow(size.largest_section / (beam * own_draft));
    hull.block_coefficient.follow(size.immersion.volume / (length * beam * own_draft));
    hull.prismatic_coefficient.follow(hull.block_coefficient() / hull.midship_coefficient());
    hull.waterplane_coefficient.follow(size.immersion.waterplane_area / (length * beam));
    hull.lcb_ratio.follow((size.immersion.buoyancy_centre.x - vessel.waterline_aft) / length);
    hull.freeboard.follow(size.deck_amidships - size.draft);
    hull.flare.follow(size.whole.size().y / beam);
}

void check_afloat(double mass, double submerged_displacement) {
    if (mass >= submerged_displacement * (1 - 1e-9)) {
        throw InputError(
            "load_case.mass",
            fmt::format("{} is too heavy to float: wholly under water the vessel displaces {}",
                        format_brief(mass, Quantity::Mass),
                        format_brief(submerged_displacement, Quantity::Mass)));
    }
}

}  // namespace demihull
