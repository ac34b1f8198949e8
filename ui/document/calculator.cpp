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
    connect(&document, &DesignDocument::gesture_changed, this, [this] {
        request_booklet();
        publish();
    });
    connect(&document, &DesignDocument::replaced, this, [this] {
        report_lane_.abandon();
        motion_lane_.abandon();
        booklet_lane_.abandon();
        lateness_.stop();
        outcome_ = {};
        waiting_actions_.clear();
        publish();
    });
    request_report();
}

void Calculator::when_settled(std::function<void()> action) {
    waiting_actions_.push_back(std::move(action));
    publish();
}

void Calculator::request_report() {
    submit(report_lane_, [this, study = study_, design = document_.design(),
                          load_case = document_.load_case()] {
        const auto report =
            std::make_shared<const Report>(make_report(*study, study->vessel(design, load_case)));
        return [this, report, design] {
            outcome_.report = report;
            outcome_.booklet_late = true;
            reported_design_ = design;
            outcome_.error.reset();
            request_motions();
            request_booklet();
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

void Calculator::request_booklet() {
    if (!outcome_.report || outcome_.report == last_sent_for_booklet_ ||
        (document_.in_gesture() && !booklet_in_view_)) {
        return;
    }
    last_sent_for_booklet_ = outcome_.report;
    submit(booklet_lane_, [this, study = study_, design = reported_design_,
                           report = outcome_.report] {
        const auto booklet = std::make_shared<const Booklet>(make_booklet(*study, design, *report));
        return [this, booklet, report] {
            outcome_.booklet = booklet;
            outcome_.booklet_late = report != outcome_.report;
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
