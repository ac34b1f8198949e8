#include "ui/document/calculator.hpp"

#include "study/study.hpp"
#include "ui/document/design_document.hpp"

namespace demihull::ui {
namespace {

// Motions that an edit does not affect come back well within this, and so never flicker.
constexpr std::chrono::milliseconds noticeable_delay{60};

}  // namespace

Calculator::Calculator(const DesignDocument& document)
    : document_(document), study_(std::make_shared<Study>()) {
    lateness_.setSingleShot(true);
    lateness_.setInterval(noticeable_delay);
    connect(&lateness_, &QTimer::timeout, this, [this] {
        outcome_.motions_late = true;
        publish();
    });
    connect(&document, &DesignDocument::changed, this, &Calculator::request_report);
    connect(&document, &DesignDocument::gesture_changed, this, &Calculator::publish);
    connect(&document, &DesignDocument::replaced, this, [this] {
        report_lane_.abandon();
        motion_lane_.abandon();
        booklet_.lane.abandon();
        survey_.lane.abandon();
        lateness_.stop();
        outcome_ = {};
        waiting_actions_.clear();
        publish();
    });
    request_report();
}

void Calculator::when_settled(std::function<void()> action) {
    waiting_actions_.push_back(std::move(action));
    request_slow_parts();
    publish();
}

void Calculator::set_in_view(std::set<Source> sources) {
    in_view_ = std::move(sources);
    request_slow_parts();
}

void Calculator::request_report() {
    submit(report_lane_, [this, study = study_, design = document_.design(),
                          load_case = document_.load_case()] {
        const auto report =
            std::make_shared<const Report>(make_report(*study, study->vessel(design, load_case)));
        return [this, report, design] {
            outcome_.report = report;
            outcome_.booklet_late = true;
            outcome_.survey_late = true;
            reported_design_ = design;
            outcome_.error.reset();
            request_motions();
            request_slow_parts();
            publish();
        };
    });
}

void Calculator::request_motions() {
    if (!motion_lane_.busy()) {
        lateness_.start();
    }
    submit(motion_lane_, [this, study = study_, report = outcome_.report] {
        const auto motions = std::make_shared<const Results>(study->rao(report->vessel));
        return [this, motions] {
            outcome_.motions = motions;
            if (!motion_lane_.busy()) {
                lateness_.stop();
                outcome_.motions_late = false;
            }
            publish();
        };
    });
}

void Calculator::request_slow_parts() {
    const auto wanted = [this](Source source) {
        return outcome_.report && (in_view_.contains(source) || !waiting_actions_.empty());
    };
    if (wanted(Source::Booklet)) {
        request(booklet_, make_booklet, &Outcome::booklet, &Outcome::booklet_late);
    }
    if (wanted(Source::Survey)) {
        request(survey_, make_capsize_survey, &Outcome::survey, &Outcome::survey_late);
    }
}

template <class Result>
void Calculator::request(SlowPart& part, Result (*make)(Study&, const Design&, const Report&),
                         std::shared_ptr<const Result> Outcome::* result, bool Outcome::* late) {
    if (std::exchange(part.last_sent, outcome_.report) == outcome_.report) {
        return;
    }
    submit(part.lane,
           [=, this, study = study_, design = reported_design_, report = outcome_.report] {
               const auto made = std::make_shared<const Result>(make(*study, design, *report));
               return [=, this] {
                   outcome_.*result = made;
                   outcome_.*late = report != outcome_.report;
                   publish();
               };
           });
}

void Calculator::submit(Lane& lane, Lane::Job job) {
    lane.submit([this, job = std::move(job)]() -> Lane::Delivery {
        std::optional<InputError> failure;
        try {
            return job();
        } catch (const InputError& error) {
            failure = error;
        } catch (const std::exception& error) {
            failure.emplace(std::string("internal error: ") + error.what());
        }
        return [this, failure] {
            outcome_.error = failure;
            publish();
        };
    });
}

void Calculator::publish() {
    outcome_.dragging = document_.in_gesture();
    emit outcome_changed();
    if (settled()) {
        for (const std::function<void()>& action : std::exchange(waiting_actions_, {})) {
            action();
        }
    }
}

}  // namespace demihull::ui
