#include "study/hull_resolver.hpp"

#include <algorithm>

#include "demihull/error.hpp"
#include "design/parameter.hpp"
#include "design/units.hpp"
#include "geometry/measure.hpp"
#include "numerics/solvers.hpp"
#include "text/phrase.hpp"

namespace demihull {
namespace {

// As in Halme's example.
constexpr double overall_to_waterline = 12.2 / 12;

// A pinned value must not drive its linked partner out of the partner's own valid range.
void check_partner(std::string_view pinned_key, double value) {
    const Parameter& partner = parameter(parameter(pinned_key).linked);

    if (!partner.valid.contains(value)) {
        const auto brief = [&](double number) { return format_brief(number, partner.quantity); };
        throw InputError(std::string(pinned_key),
                         phrase("it makes {} {}, outside the valid range, {} to {}", partner.key,
                                brief(value), brief(partner.valid.low), brief(partner.valid.high)));
    }
}

HullForm resolve_form(HullInputs& hull, double freeboard_share) {
    if (hull.length_overall.pinned()) {
        hull.length_waterline.follow(hull.length_overall() / overall_to_waterline);
    }
    const double length = hull.length_waterline();
    if (hull.length_overall.follow(length * overall_to_waterline) < length) {
        throw InputError("hull.length_overall",
                         phrase("{:.4g} m is shorter than the waterline, {:.4g} m",
                                hull.length_overall(), length));
    }
    const double beam = hull.beam_waterline.follow(length / hull.length_beam_ratio());
    hull.length_beam_ratio.follow(length / beam);
    check_partner("hull.beam_waterline", hull.length_beam_ratio());
    const double draft = hull.draft.follow(beam / hull.beam_draft_ratio());
    if (draft <= 0) {
        throw InputError(
            "hull.draft",
            phrase("a hull made from parameters needs a positive draft, not {:.4g} m", draft));
    }
    hull.beam_draft_ratio.follow(beam / draft);
    check_partner("hull.draft", hull.beam_draft_ratio());
    const double block =
        hull.block_coefficient.follow(hull.prismatic_coefficient() * hull.midship_coefficient());
    if (hull.block_coefficient.pinned()) {
        hull.prismatic_coefficient.follow(block / hull.midship_coefficient());
        check_partner("hull.block_coefficient", hull.prismatic_coefficient());
    }
    // The straight line from Halme's example to a box.
    hull.waterplane_coefficient.follow(0.71 + (hull.prismatic_coefficient() - 0.59) * (1 - 0.71) /
                                                  (1 - 0.59));
    return {.length_waterline = length,
            .length_overall = hull.length_overall(),
            .beam_waterline = beam,
            .draft = draft,
            .freeboard = hull.freeboard.follow(freeboard_share * length),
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

double largest_section_area(const Solid& hull, const Box& waterline, double draft) {
    constexpr int intervals = 20;
    const ScalarFunction area = [&](double x) {
        return section_area(hull.slice(station_plane(x)), draft);
    };
    const double step = waterline.size().x / intervals;
    const std::vector<double> stations =
        evenly_spaced(waterline.low.x + step, waterline.high.x - step, intervals - 1);
    const double best = std::ranges::max(stations, {}, area);
    return std::max(area(best), area(find_maximum(area, best - step, best + step)));
}

}  // namespace

FileVersion FileVersion::of(const std::string& path, const ImportOptions& options) {
    std::error_code unreadable;  // reading it gives the cause
    return {path, options, std::filesystem::last_write_time(path, unreadable)};
}

ResolvedHull HullResolver::build(HullInputs& hull) {
    if (hull.file.pinned()) {
        const ImportOptions options{.unit = if_pinned(hull.file_unit),
                                    .axes = if_pinned(hull.file_axes),
                                    .holds = if_pinned(hull.file_holds),
                                    .parts = if_pinned(hull.file_parts).value_or(""),
                                    .deck_over = hull.file_deck_over(),
                                    .station_spacing = if_pinned(hull.file_station_spacing),
                                    .waterline_spacing = if_pinned(hull.file_waterline_spacing)};
        const auto imported = imported_.get(FileVersion::of(hull.file(), options), [&] {
            ImportedHull read = load_hull(hull.file(), options);
            Solid body(std::exchange(read.mesh, {}));
            return Imported{std::move(body), std::move(read)};
        });
        hull.file_unit.follow(imported->read.unit);
        hull.file_axes.follow(imported->read.axes);
        hull.file_holds.follow(imported->read.holds);
        return {.body = {imported, &imported->body},
                .warnings = imported->read.warnings,
                .lobes = imported->read.lobes};
    }
    const HullForm form = resolve_form(hull, freeboard_share_);
    const auto generated = generated_.get(form, [&] {
        GeneratedHull made = generate_hull(form);
        return Generated{made.curves, made.lcb_ratio, Solid(std::move(made.mesh))};
    });
    hull.lcb_ratio.follow(generated->lcb_ratio);
    hull.rocker.follow(generated->curves.rocker);
    hull.transom_immersion.follow(generated->curves.transom_immersion);
    hull.transom_beam_ratio.follow(generated->curves.transom_beam_ratio);
    return {.body = {generated, &generated->body}};
}

HullResolver::Measurements HullResolver::take_measurements(const Solid& body, double draft) {
    const Box& whole = body.box();
    const Immersion immersion = body.immerse({}, draft);
    if (draft >= whole.high.z || immersion.waterplane_area <= 0) {
        throw InputError("hull.draft", phrase("a waterline at {:.4g} m does not cut the hull, "
                                              "which reaches from z = {:.4g} m to {:.4g} m",
                                              draft, whole.low.z, whole.high.z));
    }
    const Box waterline = bounds(body.slice(level_plane(draft)));
    const Box amidships = bounds(body.slice(station_plane(waterline.centre().x)));
    return {waterline, immersion, largest_section_area(body, waterline, draft),
            std::max(amidships.high.z, draft)};
}

void HullResolver::measure(ResolvedHull& resolved, HullInputs& hull, double draft) {
    const Measurements size = *measured_.get(
        {resolved.body, draft}, [&] { return take_measurements(*resolved.body, draft); });
    const Box& whole = resolved.body->box();
    const double length = hull.length_waterline.follow(size.waterline.size().x);
    const double beam = hull.beam_waterline.follow(size.waterline.size().y);
    const double own_draft = hull.draft.follow(draft) - whole.low.z;
    resolved.waterline_aft = size.waterline.low.x;
    hull.length_overall.follow(whole.size().x);
    hull.length_beam_ratio.follow(length / beam);
    hull.beam_draft_ratio.follow(beam / own_draft);
    hull.midship_coefficient.follow(size.largest_section / (beam * own_draft));
    hull.block_coefficient.follow(size.immersion.volume / (length * beam * own_draft));
    hull.prismatic_coefficient.follow(hull.block_coefficient() / hull.midship_coefficient());
    hull.waterplane_coefficient.follow(size.immersion.waterplane_area / (length * beam));
    hull.lcb_ratio.follow((size.immersion.buoyancy_centre.x - resolved.waterline_aft) / length);
    hull.freeboard.follow(size.deck_amidships - draft);
    hull.flare.follow(whole.size().y / beam);
}

}  // namespace demihull
