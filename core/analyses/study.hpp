#pragma once

#include <map>
#include <mutex>
#include <stop_token>
#include <typeindex>

#include "demihull/analyses.hpp"
#include "vessel/resolver.hpp"

namespace demihull {

/// Holds what the analyses of one design have calculated so far, so that an edit repeats only what
/// it affects. Any number of threads may share a study.
class Study {
public:
    /// Returns the design in one load case, resolved. Throws InputError if it is impossible.
    Vessel vessel(const Design& design, std::size_t load_case = 0) {
        return resolver_.resolve(design, load_case);
    }

    /// Returns the study's one object of this type, which is made when it is first asked for. Each
    /// family of analyses keeps its Memos in a type of its own.
    template <class Cache>
    Cache& cache() {
        const std::scoped_lock lock(mutex_);
        std::shared_ptr<void>& held = caches_[typeid(Cache)];
        if (!held) {
            held = std::make_shared<Cache>();
        }
        return *static_cast<Cache*>(held.get());
    }

private:
    Resolver resolver_;
    std::mutex mutex_;
    std::map<std::type_index, std::shared_ptr<void>> caches_;
};

/// Throws Stopped if the work has been abandoned. A long calculation calls this between its steps.
inline void check_wanted(const std::stop_token& stop) {
    if (stop.stop_requested()) {
        throw Stopped();
    }
}

}  // namespace demihull
