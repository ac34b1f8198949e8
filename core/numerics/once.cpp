#include "numerics/once.hpp"

#include <tbb/collaborative_call_once.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

namespace demihull {

struct OnceFlag::Collaboration {
    tbb::collaborative_once_flag flag;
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
