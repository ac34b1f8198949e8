#pragma once

#include "geometry/clip.hpp"

namespace demihull {

/// Returns the rims of the holes in a surface whose triangles all face the same way. Each rim runs
/// as a triangle that filled it would, and does not repeat its first point.
std::vector<Polyline> holes_in(const Mesh& mesh);

/// Returns triangles that span a rim with the least area as seen from abeam. A deck and a transom
/// therefore come out straight athwartships, even where they are one hole.
Mesh lid_for(const Polyline& rim);

/// Returns the surface with a lid on every hole.
Mesh closed(Mesh mesh);

/// Returns the part of a closed surface that is below a plane, closed with a lid.
Mesh solid_below(const Mesh& mesh, const Plane& plane);

}  // namespace demihull
