#pragma once

#include <algorithm>
#include <array>
#include <complex>

#include "geometry/vector.hpp"

// This file holds the terms of the equations of motion, in the form of Salvesen, Tuck and Faltinsen
// (1970):
//     [-ω² (M + A) + iω B + C] η = F.
// The time factor is exp(iωt) at the encounter frequency ω. Places are in metres: x forward of G, y
// to port of the centreline, z up from the still water. The vessel is symmetric, so heave and pitch
// do not couple with the other modes. Surge is held.
//
// Throughout this folder every force is divided by the water's density, U is the speed, k is the
// wave number, ω₀ is the wave's own frequency, and the normal n points into the water. The papers
// mostly take n into the hull. Equation numbers are those of Dyachkov and Makov (2005); for other
// sources the formula is written out.

namespace demihull {

using Complex = std::complex<double>;
inline constexpr Complex i_unit{0, 1};

/// These indices name the modes of motion about G, in metres and radians. Heave is positive up,
/// pitch bow down, sway to port, roll starboard down, and yaw bow to port. In the papers' numbering
/// they are η₃, η₅, η₂, η₄ and η₆.
namespace mode {
inline constexpr std::size_t heave = 0;
inline constexpr std::size_t pitch = 1;
inline constexpr std::size_t sway = 2;
inline constexpr std::size_t roll = 3;
inline constexpr std::size_t yaw = 4;
inline constexpr std::size_t count = 5;
}  // namespace mode

/// A ByMode holds one complex amplitude for each mode.
using ByMode = std::array<Complex, mode::count>;

/// Returns whether the mode moves the two sides of the vessel alike.
constexpr bool is_symmetric(std::size_t which) {
    return which <= mode::pitch;
}

/// Sides splits a complex amplitude at a place into its parts that are even and odd in y.
struct Sides {
    Complex even;
    Complex odd;

    /// Returns the part that excites a mode: the even part for heave and pitch, and otherwise the
    /// odd.
    Complex part_for(std::size_t which) const { return is_symmetric(which) ? even : odd; }
    /// Returns the amplitude at the place itself, which is to port if its y is positive.
    Complex port() const { return even + odd; }
    /// Returns the amplitude at the mirror image of the place.
    Complex starboard() const { return even - odd; }
    /// Returns the modulus on the side where it is larger.
    double larger_amplitude() const { return std::max(std::abs(port()), std::abs(starboard())); }
};

/// An Encounter is a regular wave of unit amplitude in deep water, as the vessel meets it. The
/// wave's elevation is exp(i (ωt - kx cos β - ky sin β)) at the heading β, and k = ω₀²/g.
struct Encounter {
    /// The forces are never found at a frequency nearer to zero than this share of ω₀, since a
    /// section's added mass in heave is infinite at zero. The share is Demihull's own threshold.
    static constexpr double least_frequency_ratio = 0.05;

    double speed = 0;        ///< The speed U is in m/s.
    double wave_number = 0;  ///< The wave number k is in rad/m.
    double frequency = 0;    ///< The wave's own frequency ω₀ is in rad/s.
    double cos_heading = -1;
    double sin_heading = 0;
    /// The forces are found at this frequency, in rad/s. It is the encounter frequency, kept away
    /// from zero, and is negative when the vessel overtakes the wave.
    double oscillation = 0;

    /// Returns the wave of a positive `wavelength` in metres, met at `speed` in m/s. `heading` is
    /// in degrees: 180 is head seas, and at 90 the waves travel to port.
    static Encounter of(double wavelength, double speed, double heading);
    /// Returns the case of a vessel that oscillates in calm water, at a frequency in rad/s.
    static Encounter calm(double oscillation, double speed) {
        return {.speed = speed, .oscillation = oscillation};
    }

    /// Returns the wave of another positive frequency in rad/s, at the same speed and heading.
    Encounter at_frequency(double wave_frequency) const;

    /// Returns the exact encounter frequency ω = ω₀ - kU cos β, in rad/s.
    double encounter_frequency() const { return frequency - wave_number * speed * cos_heading; }
    /// Returns the incident wave's pressure head p/ρg at a place with z <= 0, per metre of
    /// amplitude. The head is exp(kz) times the elevation.
    Sides pressure_head_at(const Vec3& place) const;
};

/// Returns the divisor that makes a mode's response dimensionless: 1 for a translation, and the
/// wave slope k, in rad/m, for a rotation.
constexpr double long_wave_scale(std::size_t which, const Encounter& wave) {
    return which == mode::heave || which == mode::sway ? 1 : wave.wave_number;
}

/// Forces holds the equations impedance · motion = excitation, or some of their terms. Both sides
/// are divided by the water's density, so a mass appears as a volume.
struct Forces {
    /// The impedance is -ω² (M + A) + iω B + C, with a row for each force and a column for each
    /// motion.
    std::array<ByMode, mode::count> impedance{};
    /// The excitation is the wave's force or moment F, per metre of wave amplitude.
    ByMode excitation{};

    /// Adds `share` times the terms of `other`.
    void add(const Forces& other, double share = 1);
    /// Returns the determinant of the impedance in heave and pitch.
    Complex symmetric_determinant() const;
    /// Returns the motion in metres and radians, per metre of wave amplitude. A singular impedance
    /// gives values that are not finite.
    ByMode solve() const;
};

/// Returns the upward displacement of a place per unit of each mode: η₃ - x η₅ + y η₄.
ByMode vertical_displacement_at(const Vec3& place);

/// Returns the upward velocity of a level plate through the passing water, in m/s per unit of each
/// mode: iω (η₃ - x η₅ + y η₄) + U η₅.
ByMode cross_flow_velocity_at(const Encounter& wave, const Vec3& place);

/// Returns the wave's upward orbital velocity at a place under water, in m/s per metre of
/// amplitude. It is iω₀ times the pressure head, as in equation (13).
Sides orbital_velocity_at(const Encounter& wave, const Vec3& place);

/// Adds the vertical force on a level plate, which is -`force_per_velocity` times its cross-flow
/// velocity less the orbital velocity. `force_per_velocity` is in m³/s. Off the centreline it is
/// the sum for the plate and its mirror image.
void add_lifting_plate(Forces& forces, const Encounter& wave, const Vec3& place,
                       Complex force_per_velocity);

}  // namespace demihull
