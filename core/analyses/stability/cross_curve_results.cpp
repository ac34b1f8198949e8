#include <fmt/format.h>
#include <tbb/parallel_for.h>

#include "analyses/criteria/results.hpp"
#include "analyses/stability/results.hpp"
#include "analyses/study.hpp"
#include "criteria/rule_sets.hpp"
#include "demihull/error.hpp"
#include "design/units.hpp"
#include "numerics/solvers.hpp"
#include "text/phrase.hpp"
#include "vessel/load_resolver.hpp"
#include "vessel/sail_particulars.hpp"

namespace demihull {
namespace {

struct CrossCurveRow {
    double mass = 0;
    double draft = no_value;
    std::vector<double> kn{};
    KgLimit limit{};
    std::vector<Warning> notes{};
};

// Returns the limiting KG under the design's rules, and adds its warnings to `notes`.
KgLimit limit_above_baseline(const Vessel& vessel, const Stability& stability,
                             std::vector<Warning>& notes) {
    const std::vector<Situation> sides = situations_under({}, vessel, stability);
    KgLimit limit = limiting_kg(rule_set(vessel.design.criteria.rules()), sides);
    limit.kg += vessel.keel();
    // The limiting KG inherits the warnings of the criteria that set it.
    for (const Warning& note : criteria_results(sides, {}, {}).results.warnings) {
        if (note.code < WarningCode::Advice) {
            notes.push_back(note);
        } else if (note.code == WarningCode::OutsideRange) {
            notes.push_back({note.code,
                             "The limiting KG rests on rules that are used outside their "
                             "range: see the criteria.",
                             note.parameter});
        }
    }
    if (std::isnan(limit.kg) && limit.beyond == Verdict::NeedsInput) {
        notes.push_back({WarningCode::NotApplicable,
                         "There is no limiting KG while a criterion needs an input.",
                         "criteria.rules"});
    } else if (std::isnan(limit.kg)) {
        notes.push_back(
            {WarningCode::NotApplicable,
             "Where there is no limiting KG, the rules are not met even with G at the keel.",
             "criteria.rules"});
    }
    return limit;
}

CrossCurveRow row_at(const Vessel& loaded, double mass, const std::vector<double>& heels) {
    CrossCurveRow row{.mass = mass, .kn = std::vector<double>(heels.size(), no_value)};
    std::optional<Vessel> vessel = at_displacement(loaded, mass);
    if (!vessel) {
        row.notes = {{WarningCode::NoEquilibrium,
                      "At some of these displacements the vessel cannot float level."}};
        return row;
    }
    const auto curve =
        std::make_shared<const RightingCurve>(vessel->solid, vessel->loading, vessel->upright);
    row.draft = vessel->mean_draft();
    for (std::size_t i = 0; i < heels.size(); ++i) {
        row.kn[i] = curve->lever_at(heels[i]) +
                    vessel->loading.gravity_centre.z * std::sin(radians(heels[i]));
        if (std::isnan(row.kn[i])) {
            row.notes = {{WarningCode::NoEquilibrium,
                          "At some heels the vessel has no stable trim, and KN is left out."}};
        }
    }
    // KN is for G on the centreline; the limit is for G as far off it as the load case has it.
    const double offset = loaded.loading.gravity_centre.y;
    vessel->loading.gravity_centre.y = vessel->weights.total.centre.y = offset;
    row.limit = limit_above_baseline(
        *vessel,
        stability_of(*vessel, offset == 0 ? curve
                                          : std::make_shared<const RightingCurve>(
                                                vessel->solid, vessel->loading, vessel->upright)),
        row.notes);
    return row;
}

}  // namespace

Results limiting_vcg_results(const Vessel& vessel, const Stability& stability) {
    std::vector<Warning> notes;
    const KgLimit limit = limit_above_baseline(vessel, stability, notes);
    ResultsBuilder out(vessel.warnings);
    out.heading("In this load case");
    out.add("limiting_vcg", "Limiting VCG", Quantity::Length, limit.kg);
    out.warn(notes);
    return out.take();
}

Results cross_curve_results(const Vessel& vessel, const CrossCurveOptions& options,
                            const std::stop_token& stop) {
    const std::vector<double> masses =
        options.masses.empty()
            ? evenly_spaced(0.5 * vessel.design_displacement, 1.4 * vessel.design_displacement, 7)
            : options.masses;
    std::vector<double> heels =
        options.heels.empty() ? std::vector<double>{5, 10, 15, 20, 30, 40, 50, 60} : options.heels;
    for (const double heel : heels) {
        if (std::isnan(heel) || heel < 0 || heel > 180) {
            throw InputError(phrase("the heel {}° is outside the valid range, 0° to 180°", heel));
        }
    }
    std::vector<CrossCurveRow> rows(masses.size());
    tbb::parallel_for(std::size_t{0}, masses.size(), [&](std::size_t i) {
        check_wanted(stop);
        rows[i] = row_at(vessel, masses[i], heels);
    });

    const std::vector<Column> leading = {
        {"displacement", "Displacement", Quantity::Mass, masses},
        column_of(rows, "draft", "Draft", Quantity::Length, &CrossCurveRow::draft)};
    Table levers{"cross_curves", "Cross curves: KN from the baseline, free to trim", leading};
    for (std::size_t i = 0; i < heels.size(); ++i) {
        levers.columns.push_back(column_of(rows, fmt::format("kn_{:g}", heels[i]),
                                           fmt::format("{:g}°", heels[i]), Quantity::Length,
                                           [i](const CrossCurveRow& row) { return row.kn[i]; }));
    }
    Table limits{"limiting_kg", phrase("Limiting KG: {}", vessel.design.criteria.rules()), leading};
    limits.columns.push_back(column_of(rows, "limiting_kg", "Limiting KG", Quantity::Length,
                                       [](const CrossCurveRow& row) { return row.limit.kg; }));
    limits.columns.push_back(
        text_column(rows, "governed_by", "Governed by",
                    [](const CrossCurveRow& row) { return row.limit.governed_by; }));

    ResultsBuilder out(vessel.warnings);
    out.add(std::move(levers));
    out.add(std::move(limits));
    for (const CrossCurveRow& row : rows) {
        out.warn(row.notes);
    }
    if (const double offset = vessel.loading.gravity_centre.y; std::abs(offset) > 5e-4) {
        out.warn(WarningCode::Assumption,
                 phrase("The limiting KG is for this load case's TCG, {}.",
                        format_quantity(offset, Quantity::Length)),
                 "load_case.tcg");
    }
    if (const double trim = degrees(vessel.upright.trim); std::abs(trim) > 0.25) {
        out.warn(WarningCode::OutsideRange,
                 phrase("KN and the limiting KG are for a vessel that floats level, and this "
                        "load case trims {:.1f}°. Judge it by its own criteria.",
                        trim),
                 "load_case.lcg");
    }
    return out.take();
}

}  // namespace demihull
