#pragma once

#include "demihull/options.hpp"
#include "explore/probe.hpp"

namespace demihull {

inline constexpr std::size_t most_sweep_points = 250'000;

/// Returns every combination of values, with the last parameter varying fastest. Throws InputError
/// if there are too many, or if two parameters would release each other.
std::vector<Settings> combinations(const std::vector<Variation>& varied);

/// Returns a trial for each of the combinations() of `varied`.
std::vector<Trial> run_sweep(const Probe& probe, const std::vector<Variation>& varied,
                             const Watch& watch = {});

/// Returns the table "sweep", and also "sweep_notes" if any row is impossible or has a grave
/// warning.
Results sweep_results(const Probe& probe, const std::vector<Variation>& varied,
                      const std::vector<Trial>& trials);

/// Returns the span of the parameter's slider, or else a span around its present value. The span is
/// widened to include the present value.
Range usual_span(const Design& resolved, std::size_t load_case, const std::string& parameter);

}  // namespace demihull
