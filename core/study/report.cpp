#include "study/report.hpp"

#include <algorithm>

#include "numerics/solvers.hpp"
#include "study/results/analyses.hpp"
#include "study/study.hpp"

namespace demihull {
namespace {

// Round drafts from the keel to twice the design draft, or to the deck.
std::vector<double> table_drafts(const Vessel& vessel) {
    const double keel = vessel.solid->box().low.z;
    const HullInputs& hull = vessel.design.hull;
    const double top = hull.draft() + std::min(hull.draft() - keel, 0.9 * hull.freeboard());
    const double step = round_step((top - keel) / 26);
    std::vector<double> drafts;
    for (auto index = std::lround(keel / step) + 1; static_cast<double>(index) * step <= top;
         ++index) {
        drafts.push_back(static_cast<double>(index) * step);
    }
    return drafts;
}

// Closest at small heels, where a multihull's curve turns sharply, and through the peaks.
std::vector<double> chart_heels(const RightingCurve& curve) {
    std::vector<double> heels;
    for (int halves = curve.sides_differ() ? -360 : 0; halves <= 360; ++halves) {
        if (halves % 2 == 0 || std::abs(halves) < 40) {
            heels.push_back(halves / 2.0);
        }
    }
    for (const double peak : {curve.starboard().heel_at_gz_max, -curve.port().heel_at_gz_max}) {
        if (peak > heels.front()) {
            heels.push_back(peak);
        }
    }
    std::ranges::sort(heels);
    return heels;
}

}  // namespace

std::vector<Warning> Report::warnings(const Results* motions) const {
    std::vector<Warning> all;
    for (const Results* results : {&stability, &capsize, motions, &dimensions, &hydrostatics}) {
        for (const Warning& warning :
             results == nullptr ? std::vector<Warning>{} : results->warnings) {
            if (std::ranges::find(all, warning) == all.end()) {
                all.push_back(warning);
            }
        }
    }
    std::ranges::stable_sort(all, std::greater{}, &Warning::code);
    return all;
}

Report make_report(Study& study, const Vessel& vessel) {
    const std::shared_ptr<const RightingCurve> curve = study.righting_curve(vessel);
    const Results smooth = stability_results(vessel, *curve, chart_heels(*curve));
    Report report{.vessel = vessel,
                  .dimensions = dimension_results(vessel),
                  .hydrostatics = hydrostatic_results(vessel, table_drafts(vessel)),
                  .stability = stability_results(vessel, *curve, {}),
                  .smooth_gz = smooth.table("gz"),
                  .capsize = capsize_results(vessel, *curve),
                  .section = section_view(vessel, *curve),
                  .profile = profile_view(vessel)};
    // The chart may show a gap that falls between the table's rows.
    report.stability.warnings = smooth.warnings;
    return report;
}

}  // namespace demihull
