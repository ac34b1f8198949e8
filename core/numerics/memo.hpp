#pragma once

#include <memory>
#include <mutex>

namespace demihull {

/// Remembers the last result of a calculation with the inputs that gave it. Safe to share between
/// threads: one waits only for another that is calculating the very same. Parallel tasks of one
/// caller must not ask for the same unknown result, since a thread that waits takes up other tasks.
template <class Inputs, class Result>
class Memo {
public:
    template <class Calculate>
    std::shared_ptr<const Result> get(const Inputs& inputs, Calculate calculate) {
        const std::shared_ptr<Entry> entry = entry_for(inputs);
        const std::scoped_lock lock(entry->calculating);
        if (!entry->result) {
            // Not make_shared, which would need a result that can be moved.
            entry->result.reset(new Result(calculate()));
        }
        return entry->result;
    }

private:
    struct Entry {
        explicit Entry(Inputs given) : inputs(std::move(given)) {}

        Inputs inputs;
        std::mutex calculating;
        std::shared_ptr<const Result> result;
    };

    std::shared_ptr<Entry> entry_for(const Inputs& inputs) {
        const std::scoped_lock lock(mutex_);
        if (!last_ || last_->inputs != inputs) {
            last_ = std::make_shared<Entry>(inputs);
        }
        return last_;
    }

    std::mutex mutex_;
    std::shared_ptr<Entry> last_;
};

}  // namespace demihull
