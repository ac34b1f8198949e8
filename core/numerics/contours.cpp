#include "numerics/contours.hpp"

#include <cmath>

namespace demihull {
namespace {

struct GridCorner {
    double column;
    double row;
    double above_level;
};

void add_crossing(std::vector<ContourPiece>& pieces, const std::array<GridCorner, 3>& corners) {
    ContourPiece piece{};
    std::size_t ends = 0;
    for (std::size_t side = 0; side < 3; ++side) {
        const GridCorner& from = corners[side];
        const GridCorner& to = corners[(side + 1) % 3];
        if ((from.above_level < 0) != (to.above_level < 0)) {
            const double share = from.above_level / (from.above_level - to.above_level);
            piece.at(ends++) = {std::lerp(from.column, to.column, share),
                                std::lerp(from.row, to.row, share)};
        }
    }
    if (ends == 2) {
        pieces.push_back(piece);
    }
}

}  // namespace

// Each cell is split into four triangles round its middle, so that a saddle is never ambiguous.
std::vector<ContourPiece> contour(const std::vector<std::vector<double>>& rows, double level) {
    const auto at = [&](std::size_t column, std::size_t row) {
        return GridCorner{static_cast<double>(column), static_cast<double>(row),
                          rows[row][column] - level};
    };
    std::vector<ContourPiece> pieces;
    for (std::size_t row = 0; row + 1 < rows.size(); ++row) {
        for (std::size_t column = 0; column + 1 < rows[row].size(); ++column) {
            const std::array cell{at(column, row), at(column + 1, row), at(column + 1, row + 1),
                                  at(column, row + 1)};
            const GridCorner middle{cell[0].column + 0.5, cell[0].row + 0.5,
                                    (cell[0].above_level + cell[1].above_level +
                                     cell[2].above_level + cell[3].above_level) /
                                        4};
            for (std::size_t side = 0; side < 4 && !std::isnan(middle.above_level); ++side) {
                add_crossing(pieces, {cell[side], cell[(side + 1) % 4], middle});
            }
        }
    }
    return pieces;
}

}  // namespace demihull
