#include "numerics/matrix_product.hpp"

#include <algorithm>
#include "numerics/vectorised.hpp"

namespace demihull {
namespace {

using Eigen::Index;
using Operand = Eigen::Ref<const Eigen::MatrixXd>;

constexpr Index tile_rows = lane_count;
constexpr Index tile_columns = 4;

// Each tile of the result stays in registers. The last tile each way overlaps the one before it.
DEMIHULL_VECTORISED void multiply_by_tiles(const Operand& left, const Operand& right,
                                           Eigen::MatrixXd& result) {
    for (Index next_row = 0; next_row < result.rows(); next_row += tile_rows) {
        const Index row = std::min(next_row, result.rows() - tile_rows);
        for (Index next_column = 0; next_column < result.cols(); next_column += tile_columns) {
            const Index column = std::min(next_column, result.cols() - tile_columns);
            std::array<Lanes, tile_columns> tile{};
            for (Index inner = 0; inner < left.cols(); ++inner) {
                const double* strip = left.data() + inner * left.outerStride() + row;
                const double* factors = right.data() + column * right.outerStride() + inner;
                for (std::size_t lane = 0; lane < lane_count; ++lane) {
                    tile[0][lane] += strip[lane] * factors[0];
                    tile[1][lane] += strip[lane] * factors[right.outerStride()];
                    tile[2][lane] += strip[lane] * factors[2 * right.outerStride()];
                    tile[3][lane] += strip[lane] * factors[3 * right.outerStride()];
                }
            }
            for (Index offset = 0; offset < tile_columns; ++offset) {
                std::ranges::copy(tile[offset], &result(row, column + offset));
            }
        }
    }
}

}  // namespace

Eigen::MatrixXd product(const Operand& left, const Operand& right) {
    if (left.rows() < tile_rows || right.cols() < tile_columns) {
        return left.lazyProduct(right);
    }
    Eigen::MatrixXd result(left.rows(), right.cols());
    multiply_by_tiles(left, right, result);
    return result;
}

}  // namespace demihull
