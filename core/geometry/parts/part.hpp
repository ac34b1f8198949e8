#pragma once

#include <cstdint>
#include <map>
#include <string>

#include "geometry/mesh.hpp"

namespace demihull {

/// The role that a part of a hull file has in the calculations.
enum class PartRole : std::uint8_t {
    Hull,       ///< A hull, or structure such as a beam: it is buoyant and sets the dimensions.
    Appendage,  ///< A board, rudder, keel, foil or spar: it only displaces water and catches wind.
    Sheet,      ///< A bulwark or another surface with no inside: it only catches wind.
    Omitted,    ///< A part that is left out of every calculation.
};

/// The roles that the user has given, by the part's index from 0.
using StatedRoles = std::map<std::size_t, PartRole>;

/// One separate piece of a hull file, together with its mirror image if the file holds a half.
struct Part {
    std::vector<Mesh> bodies{};  ///< Closed surfaces that face outwards. A sheet may have none.
    /// The triangles of a sheet, or those of a fin that is fused into another part's body.
    Mesh skin{};
    PartRole role = PartRole::Hull;
    bool fused = false;
    std::string name{};  ///< It is empty unless the file names its parts.
};

}  // namespace demihull
