#pragma once

#include <span>
#include <vector>

#include "seakeeping/forces.hpp"

// Level fins, after equations (11) to (18) of Dyachkov and Makov.

namespace demihull {

struct WaveEquations;

/// Per radian, by Helmbold's formula, for any positive span over chord.
double helmbold_lift_slope(double aspect_ratio);

/// Pabst's share of a plate's two-dimensional added mass that is left with free ends.
double pabst_correction(double aspect_ratio);

/// One fin, with its mirror image if it is off the centreline. SI, with angles in radians.
struct FinModel {
    Vec3 place;
    double area = 0;  ///< of both sides together
    double lift_slope = 0;
    double added_volume = 0;  ///< added mass over density, of both sides together
    /// Whether the wave's acceleration acts on that mass. The paper leaves it out.
    bool carried_by_wave = true;
    /// Leading edge up, for pitch bow down, its rate and its acceleration.
    std::array<double, 3> gains{};
    double deflection_limit = 0;
    double stall_angle = 0;

    /// Per radian of pitch.
    Complex deflection(double frequency) const {
        return {gains[0] - gains[2] * frequency * frequency, gains[1] * frequency};
    }
    /// The vessel is under way.
    Sides angle_of_attack(const Encounter& wave, const ByMode& motion) const;
};

/// The motion in one wave, per metre of its amplitude. Phases are leads on its elevation at G.
struct Response {
    Encounter wave;
    ByMode motion;

    /// How far a place rises.
    Sides rise_at(const Vec3& place) const;
    /// How far the undisturbed water rises past it.
    Sides relative_rise_at(const Vec3& place) const;
};

std::vector<Response> respond(std::span<const WaveEquations> equations,
                              std::span<const FinModel> fins);

/// How far the fins leave heave and pitch from instability, by Nyquist's test: the least of the
/// determinant of their equations over that with the gains at zero. It is 1 for fixed fins, and
/// negative if the motion would grow. `calm` is in calm water, at rising frequencies that pass
/// every resonance.
double stability_margin(std::span<const WaveEquations> calm, std::span<const FinModel> fins);

}  // namespace demihull
