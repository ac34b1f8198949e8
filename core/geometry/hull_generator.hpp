#pragma once

#include "geometry/form_curves.hpp"
#include "geometry/mesh.hpp"

namespace demihull {

/// Lengths in metres. The parameter table describes each member and gives its valid range.
struct HullForm {
    double length_waterline = 0;
    double length_overall = 0;  ///< not less than the waterline length
    double beam_waterline = 0;
    double draft = 0;
    double freeboard = 0;
    double flare = 1;
    double sheer = 0;
    double bow_overhang_share = 1;
    FormCoefficients coefficients;

    bool operator==(const HullForm&) const = default;
};

struct GeneratedHull {
    /// Closed. x = 0 is the aft end of the waterline, y = 0 the centreline and z = 0 the keel.
    Mesh mesh;
    FormCurves curves;
    double lcb_ratio = 0;  ///< measured on the mesh
};

/// A fair hull whose mesh has the asked volume, waterplane area and centre of buoyancy, to about
/// one part in a million. Throws InputError, naming the parameter and the nearest value that can
/// be had, if no hull of the family has them.
GeneratedHull generate_hull(const HullForm& form);

}  // namespace demihull
