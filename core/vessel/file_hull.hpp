#pragma once

#include "vessel/vessel.hpp"

// These functions finish a vessel whose hull comes from a file, once its hulls are measured.

namespace demihull {

/// Warns of a shape that suggests a misreading. `well_area` is area_of_wells() at the design draft.
void warn_of_file_shape(Vessel& vessel, double well_area);

/// Adds the file's openings to the resolved design. An opening of the design takes the place of the
/// file's opening of the same name.
void add_file_openings(Vessel& vessel);

/// Returns a sentence, with no full stop, on a turn of the file's axes or a part that was left out
/// without the user saying so. It is empty if there was neither, or if there is no file.
std::string bold_guesses(const Vessel& vessel);

}  // namespace demihull
