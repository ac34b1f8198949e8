#pragma once

#include <QObject>
#include <QThreadPool>
#include <functional>
#include <stop_token>

namespace demihull::ui {

/// Runs jobs off the UI thread, one at a time, so that results arrive in the order asked for. A job
/// that is still waiting is replaced by the next one submitted.
class Lane : public QObject {
public:
    /// A delivery runs on the UI thread, and carries the result that the job captured in it.
    using Delivery = std::function<void()>;
    /// A job runs on a worker thread, and must not throw. It should give up once its token is
    /// triggered.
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
    // The pool is destroyed first, and its destructor waits for the running job.
    QThreadPool pool_;
};

}  // namespace demihull::ui
