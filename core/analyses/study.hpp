#pragma once

#include "analyses/capsize/results.hpp"
#include "analyses/criteria/results.hpp"
#include "analyses/seakeeping/seakeeping_study.hpp"
#include "analyses/stability/results.hpp"
#include "vessel/resolver.hpp"

namespace demihull {

/// Runs the analyses. Each slow step keeps its last result with its own inputs, so an edit repeats
/// only what it affects. Safe to share between threads. Bad options throw InputError.
class Study {
public:
    Vessel vessel(const Design& design, std::size_t load_case = 0) {
        return resolver_.resolve(design, load_case);
    }

    std::shared_ptr<const Stability> stability(const Vessel& vessel, bool fixed_trim = false);
    /// Every load case of the design. One that is impossible is there with its reason.
    std::vector<CaseSummary> load_cases(const Design& design);

    Results gz(const Vessel& vessel, const GzOptions& options = {});
    /// Judges the vessel by these rule sets, or by the design's own if there are none.
    Judgement criteria(const Vessel& vessel, const std::vector<std::string>& rules = {});
    Results sailing(const Vessel& vessel);
    Results trip(const Vessel& vessel);
    /// Null where polar() would say why there is none.
    std::shared_ptr<const CapsizePolar> directions(const Vessel& vessel,
                                                   const PolarOptions& options = {});
    Results polar(const Vessel& vessel, const PolarOptions& options = {});
    SeakeepingStudy& seakeeping() { return seakeeping_; }

private:
    struct CurveInputs {
        std::shared_ptr<const Solid> solid;
        Loading loading;
        bool fixed_trim = false;
        std::vector<Opening> openings;

        bool operator==(const CurveInputs&) const = default;
    };

    LeverPoint limit_in_pitch(const Vessel& vessel, const Stability& curve);

    Resolver resolver_;
    Memo<CurveInputs, Stability> stability_;
    Memo<std::vector<CurveInputs>, std::vector<Stability>> case_stabilities_;
    Memo<Afloat, LeverPoint> pitch_limit_;
    Memo<std::pair<Afloat, double>, CapsizeResistance> trip_resistance_;
    Memo<std::pair<Afloat, std::vector<double>>, CapsizePolar> polar_;
    SeakeepingStudy seakeeping_;
};

}  // namespace demihull
