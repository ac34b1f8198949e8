#include "ui/document/outcome.hpp"

#include "study/explore/figures.hpp"

#include "study/study.hpp"

namespace demihull::ui {
namespace {

template <class Result>
OutcomeUpdate store_in(std::shared_ptr<const Result> Outcome::* part, Result result) {
    return [part, made = std::make_shared<const Result>(std::move(result))](Outcome& outcome) {
        outcome.*part = made;
    };
}

}  // namespace

bool Outcome::has(Source source) const {
    const std::array<bool, 9> present = {true,      !!motions,     !!booklet, !!survey, !!seaway,
                                         !!methods, !!operability, !!figures, !!lines};
    return report && present.at(static_cast<std::size_t>(source));
}

OutcomeUpdate work_out(Source source, Study& study, const Design& design, const Report& report) {
    SeakeepingStudy& seakeeping = study.seakeeping();
    const Vessel& vessel = report.vessel;
    switch (source) {
        case Source::Report:
            break;
        case Source::Motions: {
            const OutcomeUpdate motions = store_in(&Outcome::motions, seakeeping.rao(vessel));
            const std::optional<WaveView> view = seakeeping.wave_view(vessel);
            return [motions, wave = view ? std::make_shared<const WaveView>(*view)
                                         : nullptr](Outcome& outcome) {
                motions(outcome);
                outcome.wave = wave;
            };
        }
        case Source::Booklet:
            return store_in(&Outcome::booklet, make_booklet(study, design, report));
        case Source::Survey:
            return store_in(&Outcome::survey, make_capsize_survey(study, design, report));
        case Source::Seaway:
            return store_in(&Outcome::seaway, seakeeping.seaway(vessel));
        case Source::Methods: {
            std::vector<MethodMotions> all;
            for (const MotionMethod method :
                 {MotionMethod::Strip, MotionMethod::HighSpeed, MotionMethod::DyachkovMakov}) {
                all.push_back({method, seakeeping.rao_by(vessel, method)});
            }
            return store_in(&Outcome::methods, std::move(all));
        }
        case Source::Figures:
            return store_in(&Outcome::figures, all_figures(study, vessel));
        case Source::Lines:
            return store_in(&Outcome::lines,
                            vessel.solid ? lines_plan_of(vessel.hull().mesh(), vessel.hull().box(),
                                                         vessel.design.hull.draft())
                                         : LinesPlan{});
        case Source::Operability:
            return store_in(&Outcome::operability, seakeeping.operability(vessel));
    }
    return [](Outcome&) {};
}

}  // namespace demihull::ui
