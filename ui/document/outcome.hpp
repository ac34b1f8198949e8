#pragma once

#include <memory>
#include <optional>

#include "demihull/error.hpp"
#include "study/report.hpp"

namespace demihull::ui {

/// The parts of an outcome.
enum class Source : std::uint8_t { Report, Motions, Booklet, Survey };

/// The newest results of the open design: what every view shows.
struct Outcome {
    /// Of the last design that could be analysed; null if there has been none.
    std::shared_ptr<const Report> report{};
    /// These take longer, and may be of an earlier edit than the report; null before the first.
    std::shared_ptr<const Results> motions{};
    /// The motions have been behind the report for long enough to notice.
    bool motions_late = false;
    /// These take longer still, and are kept up to date only while they are wanted.
    std::shared_ptr<const Booklet> booklet{};
    bool booklet_late = false;
    std::shared_ptr<const CapsizeSurvey> survey{};
    bool survey_late = false;
    /// Why the design as it stands cannot be analysed.
    std::optional<InputError> error{};
    /// A slider is being dragged, so axes should hold still.
    bool dragging = false;
};

}  // namespace demihull::ui
