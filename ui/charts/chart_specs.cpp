#include "ui/charts/chart_specs.hpp"

#include "ui/charts/chart_parts.hpp"
#include "ui/document/outcome.hpp"
#include "ui/models/grid.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

// Returns a chart of hydrostatic values against draft, with dots at the design draft.
ChartSpec draft_chart(const Outcome& outcome, const QString& title, const QString& y_label,
                      const std::vector<std::string_view>& keys) {
    const Results& results = outcome.report->hydrostatics;
    ChartSpec spec = table_chart(title, y_label, results, "hydrostatics", keys);
    for (const std::string_view key : keys) {
        spec.marks.push_back({{},
                              shown(outcome.report->vessel.design.hull.draft(), Quantity::Length),
                              shown(results.number(key), results.find(key)->quantity)});
    }
    return spec;
}

ChartSpec close_up(ChartSpec spec) {
    spec.from_zero = false;
    return spec;
}

}  // namespace

ChartSpec displacement_chart(const Outcome& outcome) {
    return draft_chart(outcome, tr("Displacement"), tr("Displacement"), {"displacement"});
}

ChartSpec area_chart(const Outcome& outcome) {
    return draft_chart(outcome, tr("Areas"), tr("Area"), {"waterplane_area", "wetted_area"});
}

ChartSpec centre_chart(const Outcome& outcome) {
    return close_up(draft_chart(outcome, tr("Centres"), tr("Position along x"), {"lcb", "lcf"}));
}

ChartSpec metacentre_chart(const Outcome& outcome) {
    ChartSpec spec =
        draft_chart(outcome, tr("Metacentres"), tr("Height"), {"bm_longitudinal", "km_transverse"});
    // The smallest drafts are left out, because the metacentric radii grow without bound there.
    spec.x_range.low = std::lerp(spec.x_range.low, spec.x_range.high, 0.2);
    return spec;
}

ChartSpec immersion_chart(const Outcome& outcome) {
    return draft_chart(outcome, tr("Mass to sink"), tr("Mass per draft"), {"tpc"});
}

ChartSpec moment_to_trim_chart(const Outcome& outcome) {
    return draft_chart(outcome, tr("Moment to trim"), tr("Moment per trim"), {"mtc"});
}

ChartSpec form_chart(const Outcome& outcome) {
    return close_up(table_chart(tr("Curves of form of one hull"), tr("Coefficient"),
                                outcome.report->hydrostatics, "form",
                                {"block_coefficient", "prismatic_coefficient",
                                 "midship_coefficient", "waterplane_coefficient"}));
}

ChartSpec section_area_chart(const Outcome& outcome) {
    return table_chart(tr("Sectional areas at the design draft"), tr("Area of all hulls"),
                       outcome.report->hydrostatics, "sections", {"section_area"});
}

ChartSpec cross_curve_chart(const Outcome& outcome) {
    return close_up(
        table_chart(tr("Cross curves"), "KN", outcome.booklet->cross_curves, "cross_curves", {}));
}

ChartSpec limiting_kg_chart(const Outcome& outcome) {
    ChartSpec spec = table_chart(tr("Limiting KG"), tr("KG, corrected for free surfaces"),
                                 outcome.booklet->cross_curves, "limiting_kg", {"limiting_kg"});
    for (const CaseSummary& summary : outcome.booklet->cases) {
        if (summary.vessel && !spec.series.empty()) {
            const double mass = shown(summary.vessel->mass(), Quantity::Mass);
            spec.series.push_back(
                {qt(summary.name),
                 {mass},
                 {shown(summary.vessel->loading.gravity_centre.z, Quantity::Length)},
                 Series::Look::Points});
            spec.x_range = {std::min(spec.x_range.low, 0.97 * mass),
                            std::max(spec.x_range.high, 1.03 * mass)};
        }
    }
    return spec;
}

}  // namespace demihull::ui
