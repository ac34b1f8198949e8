#pragma once

#include "analyses/seakeeping/wave_view.hpp"
#include "demihull/options.hpp"
#include "vessel/vessel.hpp"

namespace demihull {

struct TunedFins {
    /// For each fin: its gains on pitch, its rate and its acceleration.
    std::vector<std::array<double, 3>> gains;
    Results results;

    /// `design` is the one that was tuned.
    void pin_into(Design& design) const;
};

/// Runs the seakeeping analyses. A change of sea or of fins solves no flow again, and a change of
/// speed or heading only a part. Safe to share between threads. Bad options throw InputError.
class SeakeepingStudy {
public:
    SeakeepingStudy();
    ~SeakeepingStudy();

    Results rao(const Vessel& vessel, const RaoOptions& options = {});
    /// The same by a method that need not be the design's.
    Results rao_by(Vessel vessel, MotionMethod method);
    /// Nothing where rao() has no motion in that wave.
    std::optional<WaveView> wave_view(const Vessel& vessel);
    Results seaway(const Vessel& vessel);
    Results operability(const Vessel& vessel, const OperabilityOptions& options = {});
    /// Throws InputError unless there are fins, and the vessel is under way.
    TunedFins tune_fins(const Vessel& vessel, FinGoal goal);

private:
    struct Memos;
    std::unique_ptr<Memos> memos_;
};

}  // namespace demihull
