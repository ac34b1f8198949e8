#pragma once

#include <optional>
#include <string>

#include "geometry/clip.hpp"

namespace demihull {

/// What a reader of sections gives.
struct LoftedHull {
    Mesh mesh;        ///< closed, in metres, in the file's own origin
    double unit = 1;  ///< metres in the unit that its bare numbers were taken in
    std::vector<std::string> notes{};
};

/// The size in metres of the unit that the user gave for the file, if any.
using GivenUnit = std::optional<double>;

}  // namespace demihull
