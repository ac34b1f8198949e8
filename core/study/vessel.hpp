#pragma once

#include <memory>

#include "demihull/results.hpp"
#include "design/design.hpp"
#include "hydrostatics/equilibrium.hpp"

namespace demihull {

/// A design in one load case, with every automatic value resolved and its geometry built.
struct Vessel {
    /// Pins that have no effect are released. Only the chosen load case is resolved.
    Design design;
    std::size_t load_case_index = 0;
    std::shared_ptr<const Mesh> hull;    ///< one hull, with its centreline at y = 0
    std::shared_ptr<const Solid> solid;  ///< everything that is buoyant
    double waterline_aft = 0;            ///< x of the aft end of the design waterline
    Loading loading;
    Flotation upright;              ///< held at no heel, and free to trim
    std::vector<Warning> warnings;  ///< these go with every result

    const LoadCase& load_case() const { return design.load_cases[load_case_index]; }
    double weight() const { return load_case().mass() * gravity; }
    double amidships() const { return waterline_aft + design.hull.length_waterline() / 2; }
    /// 0 for a monohull.
    double spacing() const { return hull_count(design) == 2 ? design.layout.spacing() : 0; }
    /// The height of the water above the baseline at `x`, in this load case.
    double draft_at(double x) const {
        const Plane water = upright.water();
        return (water.offset - water.normal.x * x) / water.normal.z;
    }
};

}  // namespace demihull
