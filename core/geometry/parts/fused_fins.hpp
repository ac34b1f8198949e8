#pragma once

#include "geometry/parts/part.hpp"

namespace demihull {

/// Returns, as appendages, the keels, boards, rudders and foils that are one solid with a closed
/// hull. A fin is found only if it meets the hull in a sharp inside corner all round its root.
std::vector<Part> fused_fins_of(const Mesh& hull);

}  // namespace demihull
