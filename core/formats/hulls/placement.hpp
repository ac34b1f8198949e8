#pragma once

#include "formats/hulls/file_axes.hpp"
#include "formats/hulls/import_options.hpp"
#include "formats/hulls/imported_hull.hpp"

// These functions put a closed hull from a file into the vessel's axes, and warn of each guess and
// each doubt.

namespace demihull {

/// Turns the hull, with everything that belongs to it.
void turn(ImportedHull& hull, const FileAxes& axes);

/// Settles which end is the bow, and checks which way up the hull is. The hull is in the axes
/// `taken` so far, which were guessed.
void settle_axes(ImportedHull& hull, FileAxes taken);

/// Moves the hull to its centreline, and finds whether it is one hull or a whole vessel. It has
/// been moved `moved_from` to starboard already, by being mirrored there.
void settle_centreline(ImportedHull& hull, const ImportOptions& options, double moved_from);

}  // namespace demihull
