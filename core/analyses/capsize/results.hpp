#pragma once

#include "analyses/stability/results.hpp"
#include "vessel/capsize_inputs.hpp"

namespace demihull {

// These functions give the capsize studies as Results. If a study does not apply to the vessel, a
// warning gives the reason.

Results bare_poles_results(const Vessel& vessel, const Stability& stability);
/// Returns the table "scenarios", which has each load case on flat water and on the wave.
Results scenario_results(const std::vector<CaseSummary>& cases);

/// Returns whether the vessel capsizes, floods or has its wet deck under water at rest. Sans's
/// weight × lever knows nothing of buoyancy, and gives no ratio for such a vessel.
bool is_swamped(const Vessel& vessel, const Stability& stability);
/// Says why Sans's ratios are left out or are out of their range, if they are.
std::vector<Warning> sans_lever_warnings(const Vessel& vessel, const Stability& stability);

/// Returns results that say why `study` cannot be made for this vessel, or std::nullopt if it can.
/// `of_multihulls` is true for a study that applies only to multihulls.
std::optional<Results> why_no_study(const Vessel& vessel, const Stability& stability,
                                    std::string_view study, bool of_multihulls);

/// This function and the next two need a vessel that why_no_study() accepts. `pitch` is the
/// vessel's pitch_limit().
Results sailing_results(const Vessel& vessel, const Stability& stability, const LeverPoint& pitch);
/// `exact` is the resistance about the trip's axis.
Results trip_results(const Vessel& vessel, const Stability& stability, const Trip& trip,
                     const CapsizeResistance& exact);
Results polar_results(const Vessel& vessel, const Stability& stability, const CapsizePolar& polar);

/// Returns the righting curve about an axis other than x.
Results axis_results(const Vessel& vessel, const Stability& stability, const GzOptions& options);

/// Throws InputError if the axis is outside -360° to 360°.
void check_axis(double axis);
/// Returns the direction of a fall in words, such as "over the starboard bow", or "over either bow"
/// for a symmetric vessel.
std::string direction_name(double axis, bool symmetric = false);

}  // namespace demihull
