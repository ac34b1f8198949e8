#pragma once

#include <array>
#include <span>

namespace demihull {

/// A Stencil gives an interpolated value as the sum, for i below `size`, of weights[i] times the
/// value at node `first` + i.
struct Stencil {
    std::size_t first = 0;
    std::size_t size = 0;
    std::array<double, 4> weights{};
};

/// Returns the weights of Lagrange's polynomial through the four nodes round `at`, or through all
/// the nodes if there are fewer. Beyond an end it gives the value at that end. `nodes` must rise
/// strictly, and must not be empty.
Stencil cubic_stencil(std::span<const double> nodes, double at);

}  // namespace demihull
