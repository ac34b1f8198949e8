#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <set>

#include "analyses/report.hpp"
#include "analyses/seakeeping/wave_view.hpp"
#include "demihull/error.hpp"
#include "geometry/lines_plan.hpp"

namespace demihull::ui {

/// The parts of an outcome.
enum class Source : std::uint8_t {
    Report,
    Motions,
    Booklet,
    Survey,
    Seaway,
    Methods,
    Operability,
    Figures,
    Lines
};

/// The RAOs by one method.
struct MethodMotions {
    MotionMethod method;
    Results results;
};

/// The newest results of the open design: what every view shows.
struct Outcome {
    /// Of the last design that could be analysed; null if there has been none.
    std::shared_ptr<const Report> report{};
    /// These take longer, and may be of an earlier edit than the report; null before the first.
    std::shared_ptr<const Results> motions{};
    std::shared_ptr<const WaveView> wave{};  ///< goes with the motions; null if they have none
    /// These take longer still, and are kept up to date only while they are wanted.
    std::shared_ptr<const Booklet> booklet{};
    std::shared_ptr<const CapsizeSurvey> survey{};
    std::shared_ptr<const Results> seaway{};
    std::shared_ptr<const std::vector<MethodMotions>> methods{};
    std::shared_ptr<const Results> operability{};
    std::shared_ptr<const Results> figures{};  ///< of every analysis
    std::shared_ptr<const LinesPlan> lines{};  ///< empty without a surface
    /// That of the design that this one is compared with, if any.
    std::shared_ptr<const Outcome> baseline{};
    /// The parts that have been behind the report for long enough to notice.
    std::set<Source> late{};
    /// Why the design as it stands cannot be analysed.
    std::optional<InputError> error{};
    /// A slider is being dragged, so axes should hold still.
    bool dragging = false;

    bool has(Source source) const;
    /// Whether a view of that part has anything new to show since `earlier`.
    bool has_news(Source source, const Outcome& earlier) const;
};

/// The load case in which a baseline is shown: that of the same name, or else its first.
std::size_t namesake_in(const Design& baseline, const Design& design, std::size_t load_case);

/// Stores a part that has been worked out.
using OutcomeUpdate = std::function<void(Outcome&)>;

/// Works out a part other than the report. `design` is the one that the report is of.
OutcomeUpdate work_out(Source source, Study& study, const Design& design, const Report& report);

inline constexpr std::array sheet_sources = {Source::Motions, Source::Booklet, Source::Survey,
                                             Source::Seaway, Source::Lines};

}  // namespace demihull::ui
