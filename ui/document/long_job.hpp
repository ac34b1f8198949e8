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
    /// Runs on a worker. An exception becomes error().
    using Work = std::function<Lane::Delivery(const Watch&)>;

    LongJob();
    ~LongJob() override;

    /// Stops any that is running.
    void start(Work work);
    /// What has been tried stays.
    void stop();

    bool running() const { return lane_.busy(); }
    const QString& error() const { return error_; }
    /// Of the latest batch, with nothing for a trial that is still to come.
    const std::vector<std::optional<Trial>>& trials() const { return trials_; }
    int percent_done() const;

signals:
    /// A few times a second while it runs, and when it ends.
    void progressed();

private:
    struct Inbox {
        std::stop_source stop;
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
