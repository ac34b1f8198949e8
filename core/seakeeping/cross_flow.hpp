#pragma once

#include <Eigen/Core>

#include "seakeeping/section.hpp"
#include "seakeeping/wetted_hulls.hpp"

// Laplace's equation across each station of the high-speed method. The potential ψ is given on the
// free surface and its normal derivative on the hulls. Only the port half is panelled, with Rankine
// sources; the starboard half is its image.

namespace demihull {

/// The flow for motions that are alike on the two sides, or for those that are opposite. Each
/// matrix acts on the normal velocities of the hull's panels or on ψ of the surface's.
struct CrossFlow {
    /// ∂ψ/∂z on the surface.
    Eigen::MatrixXd vertical_velocity_from_hull;
    Eigen::MatrixXd vertical_velocity_from_surface;
    /// ψ on the hull.
    Eigen::MatrixXd potential_from_hull;
    Eigen::MatrixXd potential_from_surface;

    /// How many leapfrog steps the surface needs to pass `time` seconds stably.
    int stable_step_count(double time) const;
};

struct Station {
    Section section;
    /// Of each panel: how fast it moves into the water as the hull passes at unit speed.
    std::vector<double> normal_x{};
    /// The middles of the surface's panels, for each stretch of open water from the centreline out.
    std::vector<std::vector<double>> surface{};
    /// Carries values on the surface of the station before to this one.
    Eigen::MatrixXd surface_transfer{};
    CrossFlow even{};  ///< of the upward shape
    CrossFlow odd{};   ///< of the sideways and the rolling shape
};

/// Evenly spaced from the bow, each in the middle of its length. They depend on neither speed nor
/// frequency.
std::vector<Station> cut_stations(const WettedHulls& wetted);

}  // namespace demihull
