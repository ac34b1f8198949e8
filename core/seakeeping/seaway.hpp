#pragma once

#include <functional>

#include "seakeeping/fins.hpp"
#include "seakeeping/sea.hpp"

// The statistics of linear motions in a long-crested sea. SI.

namespace demihull {

/// Amplitudes over the RMS, by Rayleigh's distribution, rounded as Dyachkov and Makov do.
inline constexpr double mean_amplitude = 1.25;
inline constexpr double significant_amplitude = 2;
inline constexpr double three_percent_amplitude = 2.64;

/// Over the waterline length. Shorter waves than this are taken not to move the vessel.
inline constexpr double shortest_resolved_wave = 0.125;

/// The waves from which any sea's response is interpolated, from the longest.
std::vector<Encounter> spanning_waves(double length, double speed, double heading);

/// The variances of a motion, its velocity and its acceleration.
struct Moments {
    double m0 = 0;
    double m2 = 0;
    double m4 = 0;

    double rms() const { return std::sqrt(m0); }
    double acceleration() const { return std::sqrt(m4); }
    /// The share of people who are sick in two hours of this vertical motion.
    double sickness() const;
    /// Ochi: the share of the waves in which a relative motion passes `gap`, at `velocity` or more.
    double exceedance(double gap, double velocity = 0) const;
    /// How many waves that motion counts in an hour.
    double waves_per_hour() const;
};

/// O'Hanlon and McCauley (1974), from the mean absolute vertical acceleration and its frequency in
/// rad/s. Their trials ran from 0.5 to 3.1 rad/s.
double motion_sickness_incidence(double mean_acceleration, double frequency);

/// A vessel's response to each narrow band of a sea. The sums are over the waves' own frequency, so
/// following seas are no special case.
class Seaway {
public:
    /// `spanning` are the responses to spanning_waves().
    Seaway(const Sea& sea, const std::vector<Response>& spanning);

    Moments of(const std::function<Complex(const Response&)>& motion) const;
    Moments of_mode(std::size_t which) const;
    /// Of the vertical motion of a place; with `either_side`, or of its mirror image if that is
    /// more.
    Moments vertical_motion(const Vec3& place, bool either_side) const;
    Moments relative_motion(const Vec3& place, bool either_side) const;

    /// Significant amplitudes in radians, on the worse side. The vessel is under way.
    double significant_angle_of_attack(const FinModel& fin) const;
    double significant_deflection(const FinModel& fin) const;

    const std::vector<Response>& bands() const { return bands_; }

private:
    Moments worse_side(const std::function<Sides(const Response&)>& motion, bool either_side,
                       double Moments::* measure) const;

    std::vector<Response> bands_;
    std::vector<double> variances_;
};

}  // namespace demihull
