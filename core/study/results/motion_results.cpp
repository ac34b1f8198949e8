#include <fmt/format.h>

#include <algorithm>

#include "demihull/error.hpp"
#include "results/builder.hpp"
#include "study/results/analyses.hpp"

namespace demihull {
namespace {

using enum Quantity;

constexpr double highest_froude_number = 0.4;
constexpr double least_slenderness = 5;
constexpr double shortest_valid_wave = 0.25;      // over the waterline length
constexpr double shortest_resolved_wave = 0.125;  // by the strips

void add_motion(ResultsBuilder& out, Table& table, const std::string& key, const std::string& label,
                const std::vector<Complex>& motion) {
    const Column amplitude =
        column_of(motion, key, label, Plain, [](Complex value) { return std::abs(value); });
    const auto peak = std::ranges::max_element(amplitude.numbers, {},
                                               [](double value) { return std::fmax(value, 0); });
    const double wavelength_ratio = table.columns.front().numbers[peak - amplitude.numbers.begin()];
    out.add(key + "_max", "Largest " + key + " RAO of these waves", Plain, *peak);
    out.add("wavelength_ratio_at_" + key + "_max", "Wavelength/L at largest " + key, Plain,
            std::isnan(*peak) ? no_value : wavelength_ratio);
    table.columns.push_back(amplitude);
    table.columns.push_back(column_of(motion, key + "_phase", label + " phase", Angle,
                                      [](Complex value) { return degrees(std::arg(value)); }));
}

void warn_of_range(ResultsBuilder& out, const Vessel& vessel, const std::vector<double>& ratios,
                   const std::vector<Response>& responses) {
    using enum WarningCode;
    const Design& design = vessel.design;
    if (const double froude = design.seakeeping.froude_number();
        froude > highest_froude_number + 1e-9) {
        out.warn(OutsideRange,
                 fmt::format(
                     "The Froude number is {:.2f}; above {} strip theory misplaces the resonances.",
                     froude, highest_froude_number),
                 design.seakeeping.froude_number.pinned() ? "seakeeping.froude_number"
                                                          : "seakeeping.speed");
    }
    if (design.hull.length_beam_ratio() < least_slenderness) {
        out.warn(OutsideRange,
                 fmt::format(
                     "Length/beam is {:.1f}; strip theory needs a slender hull, with {} or more.",
                     design.hull.length_beam_ratio(), least_slenderness));
    }
    if (std::ranges::min(ratios) < shortest_valid_wave) {
        out.warn(OutsideRange, fmt::format("Strip theory is unreliable in waves shorter than {} of "
                                           "the hull, and gives nothing below {}.",
                                           shortest_valid_wave, shortest_resolved_wave));
    }
    const auto traps_short_waves = [&](const Response& response) {
        return response.interacting_share > 0.5 &&
               response.wavelength < design.hull.length_waterline();
    };
    if (std::ranges::any_of(responses, traps_short_waves)) {
        out.warn(OutsideRange,
                 "At this low speed, in waves shorter than the hull, strip theory traps waves "
                 "between the hulls and exaggerates their resonances.",
                 "seakeeping.speed");
    }
    if (is_trimaran(design)) {
        out.warn(Assumption,
                 "A trimaran's hulls are taken not to feel each other's waves, and its floats to "
                 "stay as deep as they lie at rest.",
                 "float.z");
    }
    if ((design.layout.bridge_deck() && wet_deck_immersed(vessel)) ||
        std::abs(degrees(vessel.upright.trim)) > 5) {
        out.warn(OutsideRange,
                 "The motions assume a nearly level vessel that floats on its hulls alone, which "
                 "this load case is not.",
                 "load_case.mass");
    }
    if (!vessel.load_case().pitch_gyradius.pinned()) {
        out.warn(Assumption, "The pitch gyradius is taken as a quarter of the waterline length.",
                 "load_case.pitch_gyradius");
    }
}

}  // namespace

std::vector<double> checked_wavelength_ratios(const RaoOptions& options) {
    std::vector<double> ratios = options.wavelength_ratios;
    for (const double ratio : ratios) {
        if (std::isnan(ratio) || ratio < 0.001 || ratio > 10000) {
            throw InputError(fmt::format(
                "the wavelength ratio {} is outside the valid range, 0.001 to 10000", ratio));
        }
    }
    // Closest where the resonances lie.
    for (int hundredths = 40; options.wavelength_ratios.empty() && hundredths <= 400;
         hundredths += hundredths < 200 ? 4 : 20) {
        ratios.push_back(hundredths / 100.0);
    }
    return ratios;
}

Results motion_results(const Vessel& vessel, const std::vector<double>& wavelength_ratios,
                       const std::vector<Response>& responses) {
    ResultsBuilder out(vessel.warnings);
    out.heading("Head seas");
    out.add_text("motion_method", "Method", "strip");
    out.add("speed", "Speed", Speed, vessel.design.seakeeping.speed());
    out.add("froude_number", "Froude number", Plain, vessel.design.seakeeping.froude_number());

    std::vector<Complex> heave;
    std::vector<Complex> pitch;
    for (std::size_t i = 0; i < responses.size(); ++i) {
        const double known = wavelength_ratios[i] < shortest_resolved_wave ? no_value : 1;
        heave.push_back(responses[i].heave * known);
        pitch.push_back(responses[i].pitch * known);
    }
    Table table{"rao",
                "Motions in head seas: heave per wave amplitude, pitch and roll per wave slope",
                {{"wavelength_ratio", "Wavelength/L", Plain, wavelength_ratios},
                 column_of(responses, "frequency", "Frequency", Frequency, &Response::frequency),
                 column_of(responses, "encounter_frequency", "Encounter", Frequency,
                           &Response::encounter_frequency)}};
    add_motion(out, table, "heave", "Heave", heave);
    add_motion(out, table, "pitch", "Pitch", pitch);

    // Head seas do not roll a symmetric vessel.
    const bool lists = std::abs(vessel.upright.righting_lever(vessel.loading)) >
                       1e-4 * vessel.solid->box().size().y;
    const std::vector<double> roll(responses.size(), lists ? no_value : 0);
    table.columns.push_back({"roll", "Roll", Plain, roll});
    table.columns.push_back({"roll_phase", "Roll phase", Angle, roll});
    out.add(std::move(table));
    if (lists) {
        out.warn(WarningCode::OutsideRange,
                 "The vessel lists. Its heave and pitch are for the upright position, and its roll "
                 "is not computed.",
                 "load_case.tcg");
    }
    warn_of_range(out, vessel, wavelength_ratios, responses);
    out.warn(vcg_warnings(vessel));
    return out.take();
}

}  // namespace demihull
