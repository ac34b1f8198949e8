#pragma once

#include "design/design.hpp"
#include "geometry/mesh.hpp"

// What a load case adds up to. SI, in the vessel's axes.

namespace demihull {

inline constexpr double person_mass = 75;

/// The vessel's own mass, a weight item, or a tank's contents.
struct Weight {
    std::string name;
    double mass = 0;
    Vec3 centre;
    /// The fluid's density times the second moments of its surface: kg m. None for a full tank.
    double free_surface_moment = 0;
    double longitudinal_free_surface_moment = 0;
};

struct Weights {
    std::vector<Weight> parts;
    Weight total;
    /// Whether any height that it rests on is automatic.
    bool vcg_estimated = false;

    /// The virtual rise of G that stands for the slack tanks.
    double free_surface_correction() const { return total.free_surface_moment / total.mass; }
    /// What they add to that in pitch; negative for tanks that are wider than they are long.
    double further_correction_in_pitch() const {
        return (total.longitudinal_free_surface_moment - total.free_surface_moment) / total.mass;
    }
    Vec3 corrected_centre() const { return total.centre + Vec3{0, 0, free_surface_correction()}; }
};

/// Fills in the automatic names, fluids, kinds and masses of the tanks and of every case's items.
/// Throws InputError for a tank or an opening that is not wholly placed.
void resolve_entries(Design& design);

Box extent_of(const Tank& tank);

/// The mass of a load case's items and tank contents, once resolve_entries() has run.
double carried_mass(const Design& design, const LoadCase& load_case);

/// The load case's own mass and centre are resolved, and so are its items.
Weights weigh(const Design& design, const LoadCase& load_case);

}  // namespace demihull
