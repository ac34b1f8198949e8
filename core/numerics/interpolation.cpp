#include "numerics/interpolation.hpp"

#include <algorithm>

namespace demihull {

Stencil cubic_stencil(std::span<const double> nodes, double at) {
    at = std::clamp(at, nodes.front(), nodes.back());
    const std::size_t size = std::min<std::size_t>(4, nodes.size());
    const auto above =
        static_cast<std::size_t>(std::ranges::upper_bound(nodes, at) - nodes.begin());
    Stencil stencil{std::min(std::max<std::size_t>(above, 2) - 2, nodes.size() - size), size};
    nodes = nodes.subspan(stencil.first, size);
    for (std::size_t own = 0; own < size; ++own) {
        stencil.weights[own] = 1;
        for (std::size_t other = 0; other < size; ++other) {
            stencil.weights[own] *=
                other == own ? 1 : (at - nodes[other]) / (nodes[own] - nodes[other]);
        }
    }
    return stencil;
}

}  // namespace demihull
