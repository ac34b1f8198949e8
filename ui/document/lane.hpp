#pragma once

#include <QObject>
#include <QThreadPool>
#include <functional>
#include <stop_token>

namespace demihull::ui {

/// Runs jobs off the UI thread, one at a time, so that results arrive in the order asked for.
/// A job that is still waiting gives way to the next.
class Lane : public QObject {
public:
    /// Runs on the UI thread, with the result that the job captured in it.
    using Delivery = std::function<void()>;
    /// Runs on a worker, and must not throw. It should give up once its token is triggered.
    using Job = std::function<Delivery(const std::stop_token&)>;

    ~Lane() override { abandon(); }

    void submit(Job job);
    /// Drops the waiting job, asks the running one to stop, and drops its result.
    void abandon();
    bool busy() const { return (running_ && wanted_) || waiting_; }

private:
    void start_waiting();

    Job waiting_;
    std::stop_source stop_;
    bool running_ = false;
    bool wanted_ = false;
    QThreadPool pool_;  // destroyed first, which waits for the running job
};

}  // namespace demihull::ui
