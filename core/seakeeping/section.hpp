#pragma once

#include "seakeeping/panels.hpp"

// What every method does with a cross-section, once it knows the flow round it.

namespace demihull {

/// The ways in which a section moves in its own plane: up, to port, and rolling about G.
namespace section_mode {
inline constexpr std::size_t heave = 0;
inline constexpr std::size_t sway = 1;
inline constexpr std::size_t roll = 2;
inline constexpr std::size_t count = 3;
}  // namespace section_mode

/// The shape in which each mode moves the sections.
inline constexpr std::array<std::size_t, mode::count> section_mode_of = {
    section_mode::heave, section_mode::heave, section_mode::sway, section_mode::roll,
    section_mode::sway};

/// The wetted part of a station that lies to port, or the whole of a hull on the centreline.
struct Section {
    double x = 0;           ///< m forward of G
    double length = 0;      ///< m of hull that it stands for
    int count = 1;          ///< 2 if it has a mirror image
    WettedSection outline;  ///< the ends of the panels, with y from the vessel's centreline
    std::vector<Panel> panels;
    /// Of each panel: its velocity into the water at unit velocity in each shape.
    std::vector<std::array<double, section_mode::count>> normals;

    Section(double place, double span, int copies, WettedSection panelled_outline,
            double gravity_height);

    double waterline_breadth() const;
    double area() const;
};

/// The force on each mode is -weight times the momentum of the water beside a section, in that
/// mode's shape. With m(x) the mode's movement, the weight is (iω m + U m') dx along the hull.
ByMode momentum_weights(const Encounter& wave, const Section& section);

/// It is U m at a transom, where the momentum is shed.
ByMode transom_weights(const Encounter& wave, double x);

/// m(x) itself, and m'(x).
std::array<double, mode::count> mode_shape_at(double x);
inline constexpr std::array<double, mode::count> mode_shape_slope = {0, -1, 0, 0, 1};

/// Encounter::head_at() without its phase along the hull, and with the odd part over -i. `decay`
/// is exp(kz).
std::pair<double, double> transverse_pressure_head(const Encounter& wave, double y, double decay);

/// Adds the forces of radiation and diffraction. `reactions` has, for each panel, minus the force
/// on each mode of the whole vessel when that panel moves into the water at unit velocity.
/// `m_terms`, if there are any, are the further velocities of the panels for each metre that the
/// section rises against the wave.
void add_radiation_and_diffraction(Forces& forces, const Encounter& wave, const Section& section,
                                   std::span<const ByMode> panel_forces,
                                   std::span<const double> m_terms = {});

/// Adds the restoring and Froude-Krylov forces. Taking both from the same panels makes the vessel
/// follow a long wave exactly. `gravity_height` is that of G above the water.
void add_restoring_and_froude_krylov(Forces& forces, const Encounter& wave, const Section& section,
                                     double gravity_height);

}  // namespace demihull
