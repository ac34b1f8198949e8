#include "ui/document/calculator.hpp"

#include "analyses/study.hpp"
#include "ui/document/design_document.hpp"

namespace demihull::ui {
namespace {

// A part that an edit does not affect comes back well within this, and so never flickers.
constexpr std::chrono::milliseconds noticeable_delay{60};

}  // namespace

Calculator::Calculator(const DesignDocument& document)
    : document_(document), study_(std::make_shared<Study>()) {
    for (const Source source :
         {Source::Motions, Source::Booklet, Source::Survey, Source::Seaway, Source::Methods,
          Source::Operability, Source::Figures, Source::Lines}) {
        QTimer& lateness = parts_[source].lateness;
        lateness.setSingleShot(true);
        lateness.setInterval(noticeable_delay);
        connect(&lateness, &QTimer::timeout, this, [this, source] {
            outcome_.late.insert(source);
            if (in_view_.contains(source)) {
                publish();
            }
        });
    }
    connect(&document, &DesignDocument::changed, this, &Calculator::request_report);
    connect(&document, &DesignDocument::gesture_changed, this, &Calculator::publish);
    connect(&document, &DesignDocument::replaced, this, [this] {
        report_lane_.abandon();
        for (auto& [source, part] : parts_) {
            part.lane.abandon();
            part.lateness.stop();
        }
        outcome_ = {};
        waiting_actions_.clear();
        publish();
    });
    request_report();
}

bool Calculator::settled() const {
    return !report_lane_.busy() &&
           std::ranges::none_of(parts_, [](const auto& part) { return part.second.lane.busy(); });
}

void Calculator::when_settled(std::function<void()> action) {
    waiting_actions_.push_back(std::move(action));
    request_parts();
    publish();
}

void Calculator::set_in_view(std::set<Source> sources) {
    in_view_ = std::move(sources);
    request_parts();
}

void Calculator::request_report() {
    submit(report_lane_, [this, study = study_, design = document_.design(),
                          load_case = document_.load_case()] {
        const auto report =
            std::make_shared<const Report>(make_report(*study, study->vessel(design, load_case)));
        return [this, report, design] {
            outcome_.report = report;
            reported_design_ = design;
            outcome_.error.reset();
            for (auto& [source, part] : parts_) {
                if (!part.lateness.isActive() && !outcome_.late.contains(source)) {
                    part.lateness.start();
                }
            }
            request_parts();
            publish();
        };
    });
}

void Calculator::request_parts() {
    for (auto& [source, part] : parts_) {
        const bool awaited =
            !waiting_actions_.empty() && std::ranges::count(sheet_sources, source) > 0;
        if (outcome_.report &&
            (source == Source::Motions || in_view_.contains(source) || awaited)) {
            request(source, part);
        }
    }
}

void Calculator::request(Source source, Part& part) {
    if (std::exchange(part.last_sent, outcome_.report) == outcome_.report) {
        return;
    }
    submit(part.lane,
           [this, source, study = study_, design = reported_design_, report = outcome_.report] {
               return [this, source, report, store = work_out(source, *study, design, *report)] {
                   store(outcome_);
                   if (report == outcome_.report) {
                       parts_[source].lateness.stop();
                       outcome_.late.erase(source);
                   }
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
