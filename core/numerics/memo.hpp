#pragma once

#include <memory>
#include <mutex>

#include "numerics/once.hpp"

namespace demihull {

/// Remembers the last result of a calculation with the inputs that gave it. Any threads and tasks
/// may share one: a caller waits only for another that is calculating the very same.
/// A calculation that throws leaves nothing behind, and the next caller tries again.
template <class Inputs, class Result>
class Memo {
public:
    template <class Calculate>
    std::shared_ptr<const Result> get(const Inputs& inputs, Calculate calculate) {
        const std::shared_ptr<Entry> entry = entry_for(inputs);
        // This does not use make_shared, which would need a result that can be moved.
        calculate_once(entry->calculated, [&] { entry->result.reset(new Result(calculate())); });
        return entry->result;
    }

private:
    struct Entry {
        explicit Entry(Inputs given) : inputs(std::move(given)) {}

        Inputs inputs;
        OnceFlag calculated;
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
