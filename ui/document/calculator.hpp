#pragma once

#include <QTimer>

#include <set>
#include "ui/document/lane.hpp"
#include "ui/document/outcome.hpp"

namespace demihull::ui {

class DesignDocument;

/// Keeps an Outcome up to date with a document. Each of its parts runs in a lane of its own, so
/// that neither the window nor the quick charts wait for the slow ones.
class Calculator : public QObject {
    Q_OBJECT

public:
    explicit Calculator(const DesignDocument& document);

    const Outcome& outcome() const { return outcome_; }
    /// Whether all that is wanted of the outcome is that of the document as it stands.
    bool settled() const {
        return !report_lane_.busy() && !motion_lane_.busy() && !booklet_.lane.busy() &&
               !survey_.lane.busy();
    }
    /// Calls `action` once, now or as soon as that is so of every part.
    void when_settled(std::function<void()> action);
    /// The booklet and the survey are worked out only while they are in view.
    void set_in_view(std::set<Source> sources);

signals:
    void outcome_changed();

private:
    struct SlowPart {
        std::shared_ptr<const Report> last_sent;
        Lane lane;
    };

    void request_report();
    void request_motions();
    void request_slow_parts();
    template <class Result>
    void request(SlowPart& part, Result (*make)(Study&, const Design&, const Report&),
                 std::shared_ptr<const Result> Outcome::* result, bool Outcome::* late);
    void submit(Lane& lane, Lane::Job job);
    void publish();

    const DesignDocument& document_;
    std::shared_ptr<Study> study_;
    Outcome outcome_;
    Design reported_design_;
    std::set<Source> in_view_;
    QTimer lateness_;
    std::vector<std::function<void()>> waiting_actions_;
    Lane report_lane_;
    Lane motion_lane_;
    SlowPart booklet_;
    SlowPart survey_;
};

}  // namespace demihull::ui
