#pragma once

#include <atomic>
#include <functional>
#include <memory>

// These functions fill a cache whose calculation runs parallel loops. A mutex or std::call_once
// cannot do that safely, for two reasons that the oneTBB Developer Guide gives:
// - "Work Isolation": a thread that waits for a loop takes up other tasks, and deadlocks if one of
//   them asks for the lock that the thread holds.
// - "Cancellation and Nested Parallelism": a loop is cancelled with the task that runs it, as when
//   a sibling task throws. The loop then returns normally, with its work half done.
// This header includes nothing of oneTBB, whose names clash with Qt's macros.

namespace demihull {

/// Runs `function` so that its parallel loops finish even if the calling task is cancelled. An
/// exception from `function` reaches the caller.
void run_to_completion(const std::function<void()>& function);

/// Records whether calculate_once() has finished a calculation.
class OnceFlag {
public:
    OnceFlag();
    OnceFlag(const OnceFlag&) = delete;
    OnceFlag& operator=(const OnceFlag&) = delete;
    ~OnceFlag();

private:
    friend void calculate_once(OnceFlag& flag, const std::function<void()>& function);
    struct Collaboration;

    std::atomic<bool> done_ = false;
    std::unique_ptr<Collaboration> collaboration_;
};

/// Runs `function` to completion, unless a call with this flag has already done so. On return, all
/// that the successful call wrote is visible. Tasks that arrive meanwhile help with its parallel
/// loops and take up no other task, and other callers sleep. If `function` throws, its own caller
/// gets the exception and the next caller tries again. `function` must not use the same flag.
void calculate_once(OnceFlag& flag, const std::function<void()>& function);

}  // namespace demihull
