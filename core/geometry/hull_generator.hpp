#pragma once

#include "geometry/form_curves.hpp"
#include "geometry/mesh.hpp"

namespace demihull {

/// The dimensions of a hull to generate, in metres. The parameter table describes each member and
/// gives its valid range.
struct HullForm {
    double length_waterline = 0;
    double length_overall = 0;  ///< It must not be less than the waterline length.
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
    /// The closed surface. x = 0 is the aft end of the waterline, y = 0 the centreline and z = 0
    /// the keel.
    Mesh mesh;
    FormCurves curves;
    double lcb_ratio = 0;  ///< The LCB over the waterline length, measured on the mesh.
};

/// Returns a fair hull whose mesh has the requested volume, waterplane area and centre of buoyancy,
/// to about one part in a million. If no hull of the family has them, throws an InputError that
/// names the parameter and its nearest attainable value.
GeneratedHull generate_hull(const HullForm& form);

}  // namespace demihull
