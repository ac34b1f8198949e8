#pragma once

#include <algorithm>
#include <array>
#include <complex>

#include "geometry/vector.hpp"

// The terms of the equations of motion. The time factor is exp(iωt) at the encounter frequency.
// Places are in metres: x forward of G, y to port of the centreline, z up from the still water.
// The vessel is symmetric, so heave and pitch do not couple with the other modes. Surge is held.

namespace demihull {

using Complex = std::complex<double>;
inline constexpr Complex i_unit{0, 1};

/// Up, bow down, to port, starboard down, bow to port; about G, in metres and radians.
namespace mode {
inline constexpr std::size_t heave = 0;
inline constexpr std::size_t pitch = 1;
inline constexpr std::size_t sway = 2;
inline constexpr std::size_t roll = 3;
inline constexpr std::size_t yaw = 4;
inline constexpr std::size_t count = 5;
}  // namespace mode

using ByMode = std::array<Complex, mode::count>;

/// Whether the mode moves the two sides of the vessel alike.
constexpr bool is_symmetric(std::size_t which) {
    return which <= mode::pitch;
}

/// Of something on the port side: the part that its mirror image shares, and the part that it has
/// with the other sign.
struct Sides {
    Complex even;
    Complex odd;

    Complex part_for(std::size_t which) const { return is_symmetric(which) ? even : odd; }
    Complex port() const { return even + odd; }
    Complex starboard() const { return even - odd; }
    /// The amplitude on the side where it is more.
    double greater() const { return std::max(std::abs(port()), std::abs(starboard())); }
};

/// A regular wave of unit amplitude in deep water, as the vessel meets it. SI.
struct Encounter {
    /// Nearer to zero than this share of the wave's frequency, the forces are those at that share.
    static constexpr double least_frequency_ratio = 0.05;

    double speed = 0;
    double wave_number = 0;
    double frequency = 0;
    double cos_heading = -1;
    double sin_heading = 0;
    /// What the forces are found at: not zero, and negative when the vessel overtakes the wave.
    double oscillation = 0;

    /// `heading` in degrees: 180 is head seas, and at 90 the waves travel to port.
    static Encounter of(double wavelength, double speed, double heading);
    /// No wave: the vessel oscillates in calm water.
    static Encounter calm(double oscillation, double speed) {
        return {.speed = speed, .oscillation = oscillation};
    }

    /// Another wave, at the same speed and heading.
    Encounter at_frequency(double wave_frequency) const;

    double encounter_frequency() const { return frequency - wave_number * speed * cos_heading; }
    /// The wave's pressure head at a place, which at the surface is its elevation.
    Sides head_at(const Vec3& place) const;
};

/// What a mode's motion is measured against: 1, or for a rotation the slope of the wave.
constexpr double long_wave_scale(std::size_t which, const Encounter& wave) {
    return which == mode::heave || which == mode::sway ? 1 : wave.wave_number;
}

/// impedance · motion = excitation, with both sides divided by the water's density.
struct Forces {
    std::array<ByMode, mode::count> impedance{};
    ByMode excitation{};

    void add(const Forces& other, double share = 1);
    /// Of the impedance in heave and pitch.
    Complex symmetric_determinant() const;
    /// The motion, per metre of wave amplitude.
    ByMode solve() const;
};

/// How far each mode lifts a place.
ByMode vertical_displacement_at(const Vec3& place);

/// How fast each mode moves a level plate at `place` up through the passing water.
ByMode cross_flow_velocity_at(const Encounter& wave, const Vec3& place);

/// The upward velocity of the wave's own water.
Sides orbital_velocity_at(const Encounter& wave, const Vec3& place);

/// Adds a vertical force of -`resistance` times the cross flow less the orbital flow. Off the
/// centreline, `resistance` is that of both sides together.
void add_lifting_plate(Forces& forces, const Encounter& wave, const Vec3& place,
                       Complex force_per_velocity);

}  // namespace demihull
