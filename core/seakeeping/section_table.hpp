#pragma once

#include <mutex>

#include "seakeeping/section_solver.hpp"

namespace demihull {

/// Frequencies in rad/s from `low` to at least `high`, for a vessel of this length. At a
/// `fineness` of 1 they are 5 % apart where the resonances lie, and up to 17 % below them.
std::vector<double> frequency_grid(double length, double low, double high, double fineness);

/// A section's flow at any frequency. It is solved on a grid, as far as that is needed, and
/// interpolated, so every speed, heading and sea shares the work. Safe to share between threads.
class SectionTable {
public:
    /// `frequencies` rise, and span all that will be asked for.
    SectionTable(Section section, bool twin, std::span<const double> frequencies);

    /// Adds `share` of the flow to `flow`, which has an entry for each panel. The frequency may be
    /// negative.
    void add_potentials(SectionPotentials& potential, double frequency, double share) const;

private:
    struct Node {
        std::once_flag solved;
        SectionPotentials potential;
    };

    Section section_;
    bool twin_;
    std::vector<double> logarithms_;  // of the frequencies
    mutable std::vector<Node> nodes_;
    mutable std::once_flag solver_made_;
    mutable std::unique_ptr<const SectionSolver> solver_;
};

}  // namespace demihull
