#pragma once

#include "geometry/parts/part.hpp"
#include "geometry/repair/halves.hpp"

// These functions repair the surface of a hull file so that it can float. Lengths are in metres.
// Each step adds a sentence to `notes` for everything that it did.

namespace demihull {

/// Returns the width up to which a gap in a surface with this box is a crack.
double crack_width(const Box& box);

/// Returns the surface without repeated faces and with its cracks closed. It may lie along any
/// axis.
Surface welded(const Mesh& mesh, std::vector<std::string>& notes);

struct RepairOptions {
    Halved halved = Halved::IfItLooksSo;
    bool deck_over = false;  ///< Whether hollows are closed at their rim, and bulwarks are hull.
    StatedRoles roles{};
};

struct Repaired {
    /// Each is a Hull or a Sheet, unless its role was stated. Those of a half are mirrored.
    std::vector<Part> parts{};
    std::optional<Cut> cut{};  ///< The plane that a half was mirrored in, which is now y = 0.
    bool deck_added = false;
};

/// Divides a welded surface, with y across it and z up, into closed bodies and sheets. Throws
/// InputError, which says where, for a leak that cannot be closed without guessing at the shape.
Repaired repaired(Surface surface, const RepairOptions& options, std::vector<std::string>& notes);

}  // namespace demihull
