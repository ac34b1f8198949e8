#pragma once

#include <array>
#include <vector>

namespace demihull {

/// A ContourPiece is a straight line between two points. Each point is a column and a row, which
/// need not be whole numbers.
using ContourPiece = std::array<std::array<double, 2>, 2>;

/// Returns the pieces, in no useful order, of the line along which a grid of values crosses
/// `level`. The rows must be of equal length. Cells with a NaN at a corner are skipped.
std::vector<ContourPiece> contour(const std::vector<std::vector<double>>& rows, double level);

}  // namespace demihull
