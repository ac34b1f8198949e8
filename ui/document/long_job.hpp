#pragma once

#include <QTimer>
#include <mutex>

#include "explore/probe.hpp"
#include "ui/document/lane.hpp"

namespace demihull::ui {

/// Runs one exploration at a time off the UI thread. It can be watched and stopped.
class LongJob : public QObject {
    Q_OBJECT

public:
    /// The work runs on a worker thread. If it throws, error() returns the message.
    using Work = std::function<Lane::Delivery(const Watch&)>;

    LongJob();

    /// Starts the work, after stopping any work that is running.
    void start(Work work);
    /// Stops the work. The trials that have been collected are kept.
    void stop();

    bool running() const { return lane_.busy(); }
    const QString& error() const { return error_; }
    /// Returns the trials of the latest batch, with std::nullopt for each that is still to come.
    const std::vector<std::optional<Trial>>& trials() const { return trials_; }
    int percent_done() const;

signals:
    /// This signal is emitted several times a second while the work runs, and when it ends.
    void progressed();

private:
    struct Inbox {
        std::mutex mutex;
        std::size_t count = 0;
        std::vector<std::pair<std::size_t, Trial>> fresh;
    };

    void collect();

    std::shared_ptr<Inbox> inbox_ = std::make_shared<Inbox>();
    std::vector<std::optional<Trial>> trials_;
    QString error_;
    QTimer pulse_;
    Lane lane_;
};

}  // namespace demihull::ui
