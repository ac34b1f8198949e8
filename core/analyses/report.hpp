#pragma once

#include "analyses/capsize/results.hpp"
#include "analyses/criteria/results.hpp"
#include "design/parameter.hpp"
#include "vessel/views.hpp"

namespace demihull {

class Study;

/// What the window and the sheet show of one vessel, and is quick to find.
struct Report {
    Vessel vessel;
    std::shared_ptr<const Stability> curve;
    Results dimensions;
    Results hydrostatics;  ///< from the keel to well above the design draft
    Results stability;     ///< at every fifth degree
    Judgement criteria;
    Results capsize;  ///< under bare poles
    Results sailing;
    Results trip;
    std::optional<SectionView> section;  ///< nothing without a surface
    std::optional<ProfileView> profile;
    std::optional<PlanView> plan;
    /// This holds a warning for each analysis that failed. The results of such an analysis contain
    /// only that warning.
    std::vector<Warning> failures;

    /// Those of `motions` and of its own analyses, each once, the gravest first. Those of the
    /// criteria stay with their verdicts, and so do all but the dangers under sail and in the trip.
    std::vector<Warning> warnings(const Results* motions) const;
};

/// Computes the report. Throws InputError if there is no righting curve, on which the rest depends.
Report make_report(Study& study, const Vessel& vessel);

/// Only the vessel, the curve, the stability and the criteria; nothing for an impossible case.
std::optional<Report> stability_report(const CaseSummary& summary);

/// A published method's righting curve.
struct MethodCurve {
    GzMethod method = GzMethod::SmallAngle;
    LeverCurve levers;
    Range valid;  ///< of heel
};

/// The rest of a stability booklet, which takes many righting curves.
struct Booklet {
    std::shared_ptr<const Stability> curve;  ///< of the report that it was made with
    std::vector<CaseSummary> cases;
    Results loading;
    Results cross_curves;
    std::vector<MethodCurve> methods;
    /// The table "methods", which sets them side by side, and Benedek's tables.
    Results comparison;
};

/// `design` is the one that the report is of.
Booklet make_booklet(Study& study, const Design& design, const Report& report,
                     const std::stop_token& stop = {});

/// Capsize in every load case and every direction, which takes many righting curves too.
struct CapsizeSurvey {
    double weight = 0;  ///< N, of the vessel that it was made for
    Results scenarios;
    Results polar;
    std::shared_ptr<const CapsizePolar> directions;  ///< null if `polar` says why
};

CapsizeSurvey make_capsize_survey(Study& study, const Design& design, const Report& report,
                                  const std::stop_token& stop = {});

}  // namespace demihull
