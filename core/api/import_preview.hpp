#pragma once

#include "geometry/lines_plan.hpp"
#include "vessel/resolver.hpp"

namespace demihull {

/// What there is to check before the design of a hull file is accepted.
struct ImportPreview {
    Design resolved;
    /// With the file's unit, axes and contents and the vessel's type pinned as they were taken. A
    /// draft or a spacing that was only estimated stays automatic.
    Design confirmed;
    LinesPlan lines;
    Results figures;  ///< the main dimensions, with every repair and guess among the warnings
    std::vector<PartSummary> parts;
};

/// A hull that would be absurdly large in metres is tried in millimetres, with a warning. Throws
/// InputError.
ImportPreview preview_import(Resolver& resolver, Design design);

}  // namespace demihull
