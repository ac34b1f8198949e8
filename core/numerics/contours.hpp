#pragma once

#include <array>
#include <vector>

namespace demihull {

/// From one point to another, each as a column and a row, which need not be whole.
using ContourPiece = std::array<std::array<double, 2>, 2>;

/// Where a grid of values, as rows of equal length, crosses `level`. Cells with a NaN are skipped.
std::vector<ContourPiece> contour(const std::vector<std::vector<double>>& rows, double level);

}  // namespace demihull
