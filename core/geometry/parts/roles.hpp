#pragma once

#include "geometry/parts/part.hpp"

// These functions tell the parts of a boat apart by their sizes and places. x is along the boat,
// and z is up.

namespace demihull {

/// The figures of a closed surface from which its role is judged, in metres.
struct Bulk {
    Box box;
    double volume = 0;
    double area = 0;

    static Bulk of(const Mesh& body);
    /// Returns the mean thickness: that of a plate with the same volume and area.
    double thickness() const { return 2 * volume / area; }
};

/// Returns whether a body is small beside a hull, and is also thin or lies low down.
bool is_like_an_appendage(const Bulk& body, const Bulk& hull);

/// Gives each part whose role is Hull so far the role that its shape suggests. A body that stands
/// apart from the boat is omitted only if `may_omit`. Parts with a `stated` role are not changed.
void guess_roles(std::vector<Part>& parts, const StatedRoles& stated, bool may_omit);

}  // namespace demihull
