#pragma once

#include <span>

#include "geometry/clip.hpp"
#include "seakeeping/forces.hpp"

namespace demihull {

/// A WettedSection is the wetted outline of one hull's cross-section, in metres with z = 0 at the
/// water. Each line runs anticlockwise in (y, z): from the starboard waterline down and up to the
/// port one, or right round a submerged part.
using WettedSection = std::vector<Polyline>;

/// Returns the outline as about `count` straight panels, which keep its corners and are shorter
/// near them and near the waterline. `count` is positive. A part with under 1 % of the girth, or
/// with next to no breadth or depth, is left out.
WettedSection panelled(const WettedSection& section, int count);

/// Returns the length along a line, in metres.
double girth_of(std::span<const Vec3> line);

/// A Panel is a straight piece of a boundary, with the water on its right. A point is held as y +
/// iz, in metres. The two ends must differ.
struct Panel {
    Complex from;
    Complex to;
    Complex middle;
    Complex tangent;
    double length;

    Panel(Complex start, Complex end)
        : from(start),
          to(end),
          middle((start + end) / 2.0),
          tangent((end - start) / std::abs(end - start)),
          length(std::abs(end - start)) {}

    /// Returns the unit normal, which points into the water.
    Complex normal() const { return -i_unit * tangent; }
};

/// Returns the panels between the points of a result of panelled().
std::vector<Panel> panels_of(const WettedSection& panelled_section);

/// An Influence holds the integrals along a panel of a Green function and of its normal derivative.
struct Influence {
    double source = 0;
    double dipole = 0;
};

/// Returns ∫ ln r ds and ∫ ∂(ln r)/∂n ds in closed form, where r is the distance in metres from
/// `point`. The second is the angle that the panel subtends, and at the panel's own middle it is
/// the principal value, 0. `point` must not be an end of the panel.
Influence logarithm_influence(const Panel& panel, Complex point);

}  // namespace demihull
