// These cases time product() against Eigen's own product. docs/speed.md has the figures.

#include <benchmark/benchmark.h>

#include "numerics/matrix_product.hpp"

namespace demihull::test {
namespace {

using Eigen::MatrixXd;

template <class Multiply>
void time_product(benchmark::State& state, Multiply multiply) {
    const MatrixXd left = MatrixXd::Random(state.range(0), state.range(1));
    const MatrixXd right = MatrixXd::Random(state.range(1), state.range(2));
    while (state.KeepRunning()) {
        const MatrixXd result = multiply(left, right);
        benchmark::DoNotOptimize(result.data());
        benchmark::ClobberMemory();
    }
}

void matrix_product_own(benchmark::State& state) {
    time_product(state, product);
}

void matrix_product_eigen(benchmark::State& state) {
    time_product(
        state, [](const MatrixXd& left, const MatrixXd& right) { return MatrixXd(left * right); });
}

// The sizes are those of a catamaran at the default resolution.
void at_the_sizes_in_use(benchmark::internal::Benchmark* each) {
    each->ArgNames({"rows", "inner", "columns"})->Unit(benchmark::kMicrosecond);
    each->Args({56, 68, 31});   // The section solver forms its normal equations.
    each->Args({60, 46, 46});   // The high-speed method takes a time step amidships.
    each->Args({120, 46, 46});  // The high-speed method takes a time step at the bow.
    each->Args({20, 60, 4});    // The high-speed method weights a kernel for one wave.
}

BENCHMARK(matrix_product_own)->Apply(at_the_sizes_in_use);
BENCHMARK(matrix_product_eigen)->Apply(at_the_sizes_in_use);

}  // namespace
}  // namespace demihull::test
