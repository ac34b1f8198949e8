#include "analyses/criteria/judging.hpp"

#include "analyses/capsize/studies.hpp"
#include "analyses/stability/curves.hpp"
#include "vessel/condition_resolver.hpp"
#include "vessel/sail_particulars.hpp"

namespace demihull {

Judgement criteria_in(Study& study, const Vessel& vessel, const std::vector<std::string>& rules) {
    const std::shared_ptr<const Stability> curve = stability_in(study, vessel);
    const bool pitches =
        has_rig(vessel.design) && has_sailing_rules(vessel, rules) && !curve->capsizes();
    return criteria_results(vessel, *curve, rules,
                            pitches ? std::optional(pitch_limit_in(study, vessel)) : std::nullopt);
}

Results criteria_of(Job& job, const CriteriaOptions& options) {
    if (!options.gz_table.empty() && options.pinned_values_only) {
        return table_criteria_results(pinned_particulars(job.design(), job.load_case()), options,
                                      {})
            .results;
    }
    Judgement own = criteria_in(job.study(), job.vessel(), options.rules);
    if (options.gz_table.empty()) {
        return std::move(own.results);
    }
    // The design's openings flood as its own hull heels.
    Particulars particulars = own.sides.front().vessel;
    particulars.inputs.downflooding_angle.pin(
        std::ranges::min(own.sides, {}, &Situation::downflooding).downflooding);
    return table_criteria_results(std::move(particulars), options, job.vessel().warnings).results;
}

bool has_unmet_criterion(const Results& criteria) {
    const Value* verdict = criteria.find("verdict");
    return verdict == nullptr || is_unmet(std::get<std::string>(verdict->content));
}

}  // namespace demihull
