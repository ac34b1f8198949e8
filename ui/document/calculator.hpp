#pragma once

#include <QTimer>

#include "ui/document/lane.hpp"
#include "ui/document/outcome.hpp"

namespace demihull::ui {

class DesignDocument;

/// Keeps an Outcome up to date with a document. The quick analyses and the motions run in
/// separate lanes, so that neither the window nor the quick charts wait for the slow one.
class Calculator : public QObject {
    Q_OBJECT

public:
    explicit Calculator(const DesignDocument& document);

    const Outcome& outcome() const { return outcome_; }
    /// Whether the outcome is that of the document as it stands.
    bool settled() const { return !report_lane_.busy() && !motion_lane_.busy(); }
    /// Calls `action` once, now or as soon as that is so.
    void when_settled(std::function<void()> action);

signals:
    void outcome_changed();

private:
    void request_report();
    void request_motions();
    void submit(Lane& lane, Lane::Job job);
    void publish();

    const DesignDocument& document_;
    std::shared_ptr<Study> study_;
    Outcome outcome_;
    QTimer lateness_;
    std::vector<std::function<void()>> waiting_actions_;
    Lane report_lane_;
    Lane motion_lane_;
};

}  // namespace demihull::ui
