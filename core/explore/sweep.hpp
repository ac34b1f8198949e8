#pragma once

#include "demihull/options.hpp"
#include "explore/probe.hpp"

namespace demihull {

inline constexpr std::size_t most_sweep_points = 250'000;

/// Every combination, with the last parameter varying fastest. Throws InputError for too many, and
/// for parameters that would release each other.
std::vector<Settings> combinations(const std::vector<Variation>& varied);

/// A trial for each of those.
std::vector<Trial> run_sweep(const Probe& probe, const std::vector<Variation>& varied,
                             const Watch& watch = {});

/// The table "sweep", and "sweep_notes" if any row has a gap or a caution.
Results sweep_results(const Probe& probe, const std::vector<Variation>& varied,
                      const std::vector<Trial>& trials);

/// The span of the parameter's slider, or else one about its present value; it holds that value.
Range usual_span(const Design& resolved, std::size_t load_case, const std::string& parameter);

}  // namespace demihull
