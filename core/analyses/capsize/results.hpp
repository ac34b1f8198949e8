#pragma once

#include "analyses/stability/results.hpp"
#include "vessel/capsize_inputs.hpp"

namespace demihull {

// The capsize studies as Results. A vessel that they do not apply to gets the reason.

Results bare_poles_results(const Vessel& vessel, const Stability& stability);
/// The table "scenarios": each load case on flat water and on the wave.
Results scenario_results(const std::vector<CaseSummary>& cases);

/// Returns whether the vessel capsizes, floods or has its wet deck under water at rest. Sans's
/// weight × lever knows nothing of buoyancy, and gives no ratio for such a vessel.
bool is_swamped(const Vessel& vessel, const Stability& stability);
/// Says why Sans's ratios are left out or are out of their range, if they are.
std::vector<Warning> sans_lever_warnings(const Vessel& vessel, const Stability& stability);

/// Why a study, of multihulls alone or of any vessel, cannot be made; nothing if it can.
std::optional<Results> why_no_study(const Vessel& vessel, const Stability& stability,
                                    std::string_view study, bool of_multihulls);

/// These take a vessel that why_no_study() lets through. `pitch` is its pitch_limit().
Results sailing_results(const Vessel& vessel, const Stability& stability, const LeverPoint& pitch);
/// `exact` is the resistance about the trip's axis.
Results trip_results(const Vessel& vessel, const Stability& stability, const Trip& trip,
                     const CapsizeResistance& exact);
Results polar_results(const Vessel& vessel, const Stability& stability, const CapsizePolar& polar);

/// The righting curve about an axis that is not x.
Results axis_results(const Vessel& vessel, const Stability& stability, const GzOptions& options);

/// Throws InputError if it is outside GzOptions' range.
void check_axis(double axis);
/// "over the starboard bow", or "over either bow" for a symmetric vessel.
std::string direction_name(double axis, bool symmetric = false);

}  // namespace demihull
