#pragma once

#include <span>

#include "geometry/clip.hpp"
#include "seakeeping/forces.hpp"

namespace demihull {

/// The wetted outline of one hull's cross-section, in metres with z = 0 at the water. Each line
/// runs anticlockwise in (y, z): from the starboard waterline down and up to the port one, or
/// right round a submerged part.
using WettedSection = std::vector<Polyline>;

/// The same outline as about `count` straight panels, which keep its corners and are shorter near
/// them and near the waterline. A part too small to matter is left out.
WettedSection panelled(const WettedSection& section, int count);

double girth_of(std::span<const Vec3> line);

/// A straight piece of a boundary, with the water on its right. A point is held as y + iz.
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

    /// Into the water.
    Complex normal() const { return -i_unit * tangent; }
};

std::vector<Panel> panels_of(const WettedSection& panelled_section);

/// The integrals along a panel of ln r and of its normal derivative.
struct Influence {
    double source = 0;
    double dipole = 0;
};

Influence logarithm_influence(const Panel& panel, Complex point);

}  // namespace demihull
