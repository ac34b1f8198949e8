#pragma once

#include "study/views.hpp"

namespace demihull {

class Study;

/// Everything that the window and the sheet show of one vessel, except its motions, which take
/// longer and come from Study::rao().
struct Report {
    Vessel vessel;
    Results dimensions;
    Results hydrostatics;  ///< from the keel to well above the design draft
    Results stability;     ///< at every fifth degree
    Table smooth_gz;       ///< the same table, close enough for a chart
    Results capsize;
    SectionView section;
    ProfileView profile;

    /// Those of all its analyses and of `motions`, each once, the gravest first.
    std::vector<Warning> warnings(const Results* motions) const;
};

Report make_report(Study& study, const Vessel& vessel);

}  // namespace demihull
