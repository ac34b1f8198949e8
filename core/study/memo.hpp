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
        auto result = std::make_shared<const Result>(calculate());
        const std::scoped_lock lock(mutex_);
        inputs_ = inputs;
        result_ = result;
        return result;
    }

private:
    std::mutex mutex_;
    std::optional<Inputs> inputs_;
    std::shared_ptr<const Result> result_;
};

}  // namespace demihull
