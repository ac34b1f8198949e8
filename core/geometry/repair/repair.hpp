#pragma once

#include <cstdint>
#include <string>

#include "geometry/mesh.hpp"

namespace demihull {

/// Whether a surface is one side of what is meant.
enum class Halved : std::uint8_t { IfItLooksSo, Yes, No };

struct Repaired {
    Mesh mesh;                         ///< closed, and facing outwards
    std::vector<std::string> notes{};  ///< a sentence for each thing that was done
    bool mirrored = false;
};

/// Makes a hull's surface fit to float. It is in metres, with y across it and z up. Throws
/// InputError, which says where, for a leak that cannot be closed without guessing at the shape.
Repaired repaired(const Mesh& mesh, Halved halved);

/// Closed parts as one surface, in which what they share counts once. Notes it if they share any.
Mesh united(std::vector<Mesh> parts, std::vector<std::string>& notes);

}  // namespace demihull
