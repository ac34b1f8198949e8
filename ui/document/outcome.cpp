#include "ui/document/outcome.hpp"

#include "explore/figures.hpp"

#include "analyses/study.hpp"

namespace demihull::ui {
namespace {

template <class Result>
OutcomeUpdate store_in(std::shared_ptr<const Result> Outcome::* part, Result result) {
    return [part, made = std::make_shared<const Result>(std::move(result))](Outcome& outcome) {
        outcome.*part = made;
    };
}

const void* part_of(const Outcome& outcome, Source source) {
    const std::array<const void*, 9> parts = {
        outcome.report.get(),      outcome.motions.get(), outcome.booklet.get(),
        outcome.survey.get(),      outcome.seaway.get(),  outcome.methods.get(),
        outcome.operability.get(), outcome.figures.get(), outcome.lines.get()};
    return parts.at(static_cast<std::size_t>(source));
}

}  // namespace

bool Outcome::has(Source source) const {
    return report && part_of(*this, source) != nullptr;
}

bool Outcome::has_news(Source source, const Outcome& earlier) const {
    return !has(source) || part_of(*this, source) != part_of(earlier, source) ||
           late.contains(source) != earlier.late.contains(source) || error || earlier.error ||
           dragging != earlier.dragging ||
           (baseline && earlier.baseline
                ? part_of(*baseline, source) != part_of(*earlier.baseline, source)
                : baseline != earlier.baseline);
}

std::size_t namesake_in(const Design& baseline, const Design& design, std::size_t load_case) {
    const std::string name = load_case_name(design, load_case);
    std::size_t index = baseline.load_cases.size() - 1;
    while (index > 0 && load_case_name(baseline, index) != name) {
        --index;
    }
    return index;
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
