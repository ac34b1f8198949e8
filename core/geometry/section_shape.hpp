#pragma once

#include "geometry/clip.hpp"

namespace demihull {

/// One station of a generated hull, in metres.
struct SectionShape {
    double half_breadth = 0;  ///< The half-breadth at the waterline.
    double depth = 0;         ///< The depth of the keel below the waterline.
    double fullness = 0;      ///< The immersed area over breadth times depth, from 0.4 to 1.
    double deck_half_breadth = 0;
    double freeboard = 0;
};

/// Returns the port half of a section from the keel to the deck edge, at x = 0 and with z = 0 at
/// the waterline. As the fullness grows, the bottom passes from a V through an ellipse towards a
/// box. Every section has the same number of points.
Polyline section_points(const SectionShape& shape);

}  // namespace demihull
