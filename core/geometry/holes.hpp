#pragma once

#include "geometry/clip.hpp"

namespace demihull {

/// The rims of the holes in a surface whose triangles all face the same way. Each runs as a
/// triangle that filled it would, and does not repeat its first point.
std::vector<Polyline> holes_in(const Mesh& mesh);

/// Triangles that span a rim. They show as little of themselves from abeam as they can, so a deck
/// and a transom come out straight athwartships, even where they are one hole.
Mesh lid_for(const Polyline& rim);

/// With a lid on every hole.
Mesh closed(Mesh mesh);

/// The part of a closed surface that is below a plane, closed again.
Mesh solid_below(const Mesh& mesh, const Plane& plane);

}  // namespace demihull
