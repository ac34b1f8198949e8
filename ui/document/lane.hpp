#pragma once

#include <QObject>
#include <QThreadPool>
#include <functional>

namespace demihull::ui {

/// Runs jobs off the UI thread, one at a time, so that results arrive in the order asked for.
/// A job that is still waiting gives way to the next.
class Lane : public QObject {
public:
    /// Runs on the UI thread, with the result that the job captured in it.
    using Delivery = std::function<void()>;
    /// Runs on a worker, and must not throw.
    using Job = std::function<Delivery()>;

    void submit(Job job);
    /// Drops the waiting job, and the result of the running one.
    void abandon();
    bool busy() const { return (running_ && wanted_) || waiting_; }

private:
    void start_waiting();

    Job waiting_;
    bool running_ = false;
    bool wanted_ = false;
    QThreadPool pool_;  // destroyed first, which waits for the running job
};

}  // namespace demihull::ui
