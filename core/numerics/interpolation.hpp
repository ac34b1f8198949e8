#pragma once

#include <array>
#include <span>

namespace demihull {

/// The value at a point is the sum of weights[i] times the value at node `first` + i.
struct Stencil {
    std::size_t first = 0;
    std::size_t size = 0;
    std::array<double, 4> weights{};
};

/// Lagrange's polynomial through the four nearest of the rising `nodes`, or through all of them if
/// there are fewer. Beyond an end it gives the value there. `nodes` is not empty.
Stencil cubic_stencil(std::span<const double> nodes, double at);

}  // namespace demihull
