#include "numerics/once.hpp"

#include <tbb/collaborative_call_once.h>
#include <tbb/task.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <mutex>

namespace demihull {

struct OnceFlag::Collaboration {
    tbb::collaborative_once_flag flag;
    std::mutex outside_tasks;
};

OnceFlag::OnceFlag() : collaboration_(std::make_unique<Collaboration>()) {}
OnceFlag::~OnceFlag() = default;

void run_to_completion(const std::function<void()>& function) {
    // An isolated context has no parent, so no cancellation reaches it from outside.
    tbb::task_group_context context(tbb::task_group_context::isolated);
    tbb::task_group group(context);
    tbb::this_task_arena::isolate([&] { group.run_and_wait(function); });
}

void calculate_once(OnceFlag& flag, const std::function<void()>& function) {
    if (flag.done_.load(std::memory_order_acquire)) {
        return;
    }
    // A caller that helps spins whenever there is nothing to help with, and takes a core from the
    // threads at work. A caller that is not a task has a thread of its own, so it sleeps instead.
    // No task asks for this lock, and so none can deadlock on it.
    std::unique_lock lock(flag.collaboration_->outside_tasks, std::defer_lock);
    if (tbb::task::current_context() == nullptr) {
        lock.lock();
    }
    // The isolated context goes outside, since collaborative_call_once runs `function` as a task
    // of a bound context, and a cancelled task would never start.
    run_to_completion([&] {
        tbb::collaborative_call_once(flag.collaboration_->flag, [&] {
            function();
            flag.done_.store(true, std::memory_order_release);
        });
    });
}

}  // namespace demihull
