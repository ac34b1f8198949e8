#pragma once

#include <cstdint>

#include "geometry/clip.hpp"

namespace demihull {

/// How a four-sided patch between two stations becomes triangles.
enum class Faceting : std::uint8_t {
    Diagonal,    ///< two triangles
    Centred,     ///< four, round its centre, which keeps the volume of a twisted patch
    AlongLines,  ///< as Centred, where each station has one point for each of the hull's lines
};

/// Returns the closed, symmetric surface through port half-sections. Each runs from the keel, or
/// the middle of a wet deck, to the deck edge with y >= 0. They are in order from aft, and two at
/// one x make a step. The bottom, the deck and the ends are closed flat. Stations with equally many
/// points are joined point to point, and others by girth. With Centred, chines are joined to chines
/// first.
Mesh loft(const std::vector<Polyline>& stations, Faceting faceting);

/// The same through whole sections, in order from aft, each of which is closed from its last point
/// to its first. They need not be symmetric, and may run either way round.
Mesh loft_whole(std::vector<Polyline> sections);

}  // namespace demihull
