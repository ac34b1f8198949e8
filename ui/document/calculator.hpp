#pragma once

#include <QTimer>

#include "ui/document/lane.hpp"
#include "ui/document/outcome.hpp"

namespace demihull::ui {

class DesignDocument;

/// Keeps an Outcome up to date with a document. The report, the motions and the booklet run in
/// separate lanes, so that neither the window nor the quick charts wait for the slow ones.
class Calculator : public QObject {
    Q_OBJECT

public:
    explicit Calculator(const DesignDocument& document);

    const Outcome& outcome() const { return outcome_; }
    /// Whether the outcome is that of the document as it stands.
    bool settled() const {
        return !report_lane_.busy() && !motion_lane_.busy() && !booklet_lane_.busy();
    }
    /// Calls `action` once, now or as soon as that is so.
    void when_settled(std::function<void()> action);

    /// A booklet that is not in view waits for the end of a drag.
    void set_booklet_in_view(bool in_view) { booklet_in_view_ = in_view; }

signals:
    void outcome_changed();

private:
    void request_report();
    void request_motions();
    void request_booklet();
    void submit(Lane& lane, Lane::Job job);
    void publish();

    const DesignDocument& document_;
    std::shared_ptr<Study> study_;
    Outcome outcome_;
    Design reported_design_;
    std::shared_ptr<const Report> last_sent_for_booklet_;
    bool booklet_in_view_ = false;
    QTimer lateness_;
    std::vector<std::function<void()>> waiting_actions_;
    Lane report_lane_;
    Lane motion_lane_;
    Lane booklet_lane_;
};

}  // namespace demihull::ui
