#include "numerics/solvers.hpp"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>

namespace demihull {

std::optional<double> find_root(const ScalarFunction& function, double low, double high,
                                double tolerance) {
    const double at_low = function(low);
    const double at_high = function(high);
    if (std::isnan(at_low * at_high) || at_low * at_high > 0) {
        return std::nullopt;
    }
    boost::uintmax_t iterations = 200;
    const auto [left, right] = boost::math::tools::toms748_solve(
        std::cref(function), low, high, at_low, at_high,
        [tolerance](double a, double b) { return std::abs(a - b) <= tolerance; }, iterations);
    return (left + right) / 2;
}

double find_maximum(const ScalarFunction& function, double low, double high) {
    constexpr int bits = 22;
    return boost::math::tools::brent_find_minima([&](double x) { return -function(x); }, low, high,
                                                 bits)
        .first;
}

std::vector<double> evenly_spaced(double first, double last, int count) {
    std::vector<double> numbers(count);
    for (int i = 0; i < count; ++i) {
        numbers[i] = (first * (count - 1 - i) + last * i) / (count - 1);
    }
    return numbers;
}

double round_step(double least) {
    const double decade = std::pow(10, std::floor(std::log10(least)));
    for (const double multiple : {1, 2, 5}) {
        if (multiple * decade >= least * (1 - 1e-9)) {
            return multiple * decade;
        }
    }
    return 10 * decade;
}

}  // namespace demihull
