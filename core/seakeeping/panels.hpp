#pragma once

#include "geometry/clip.hpp"

namespace demihull {

/// The wetted outline of one hull's cross-section, in metres with z = 0 at the water. Each line
/// runs anticlockwise in (y, z): from the starboard waterline down and up to the port one, or
/// right round a submerged part.
using WettedSection = std::vector<Polyline>;

/// What strip theory uses on each section: within 1 % of Ursell's semicircle up to KR = 2.4.
inline constexpr int section_panels = 28;

/// The same outline as about `count` straight panels, which keep its corners and are shorter near
/// them and near the waterline. A part too small to matter is left out.
WettedSection panelled(const WettedSection& section, int count = section_panels);

}  // namespace demihull
