#pragma once

#include "geometry/clip.hpp"

namespace demihull {

/// The cuts of a closed surface that a lines plan draws, in its own axes.
struct LinesPlan {
    Box box;
    std::vector<Polyline> stations;    ///< 21, from end to end
    std::vector<Polyline> waterlines;  ///< at tenths of the depth
    std::vector<Polyline> buttocks;    ///< at fifths of the port hull's half-breadth
    std::vector<Polyline> design_waterline;
};

/// `hull` is the box round the port hull, or the only one, for the buttocks.
LinesPlan lines_plan_of(const Mesh& vessel, const Box& hull, double draft);

}  // namespace demihull
