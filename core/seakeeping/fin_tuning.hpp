#pragma once

#include "seakeeping/seaway.hpp"

namespace demihull {

/// Tuned gains keep stability_margin() at this or more, the usual modulus margin of control design.
inline constexpr double least_tuned_margin = 0.5;

struct FinTuning {
    Sea sea;
    std::span<const WaveEquations> spanning;    ///< of spanning_waves(), under way
    std::span<const WaveEquations> calm;        ///< as stability_margin() takes them
    double frequency = 0;                       ///< rad/s, near the resonance in pitch
    std::function<double(const Seaway&)> cost;  ///< positive
    int trials_per_gain = 100;                  ///< the most in each round of the search
};

struct TunedGains {
    std::vector<FinModel> fins;
    std::string caution{};  ///< why the search stopped early; empty if it converged
};

/// The same fins with the gains, to three figures, that make the cost least. The significant
/// deflection stays within each fin's limit, and the significant angle of attack short of stall, or
/// no worse than the fixed fin's. Where no gains do better than none, they are zero.
/// Throws InputError if the optimiser fails.
TunedGains tuned(std::vector<FinModel> fins, const FinTuning& tuning);

}  // namespace demihull
