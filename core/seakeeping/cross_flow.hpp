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
    Eigen::MatrixXd rise_by_hull;
    Eigen::MatrixXd rise_by_surface;
    /// ψ on the hull.
    Eigen::MatrixXd potential_by_hull;
    Eigen::MatrixXd potential_by_surface;

    /// How many leapfrog steps the surface needs to pass `time` seconds stably.
    int steps_for(double time) const;
};

struct Station {
    Section section;
    /// Of each panel: how fast it moves into the water as the hull passes at unit speed.
    std::vector<double> swelling{};
    /// The middles of the surface's panels, for each stretch of open water from the centreline out.
    std::vector<std::vector<double>> surface{};
    /// Carries values on the surface of the station before to this one.
    Eigen::MatrixXd from_ahead{};
    CrossFlow even{};  ///< of the upward shape
    CrossFlow odd{};   ///< of the sideways and the rolling shape
};

/// Evenly spaced from the bow, each in the middle of its length. They depend on neither speed nor
/// frequency.
std::vector<Station> cut_stations(const WettedHulls& wetted);

}  // namespace demihull
