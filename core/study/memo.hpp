#pragma once

#include <memory>
#include <mutex>
#include <optional>

namespace demihull {

/// Remembers the last result of a calculation with the inputs that gave it. Safe to share between
/// threads, which never wait for each other's calculations.
template <class Inputs, class Result>
class Memo {
public:
    template <class Calculate>
    std::shared_ptr<const Result> get(const Inputs& inputs, Calculate calculate) {
        {
            const std::scoped_lock lock(mutex_);
            if (inputs_ == inputs) {
                return result_;
            }
        }
        // Not make_shared, which would need a result that can be moved.
        std::shared_ptr<const Result> result(new Result(calculate()));
        const std::scoped_lock lock(mutex_);
        // If another thread got there first, its result may already be the input of later steps.
        if (inputs_ != inputs) {
            inputs_ = inputs;
            result_ = std::move(result);
        }
        return result_;
    }

private:
    std::mutex mutex_;
    std::optional<Inputs> inputs_;
    std::shared_ptr<const Result> result_;
};

}  // namespace demihull
