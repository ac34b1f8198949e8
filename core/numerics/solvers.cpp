#include "numerics/solvers.hpp"

#include <algorithm>
#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <cmath>
#include <limits>

#include "demihull/error.hpp"
#include "text/phrase.hpp"

namespace demihull {

std::optional<double> find_root(const ScalarFunction& function, double low, double high,
                                double tolerance) {
    const double at_low = function(low);
    const double at_high = function(high);
    if (std::isnan(at_low * at_high) || at_low * at_high > 0) {
        return std::nullopt;
    }
    bool met_nan = false;
    const auto checked = [&](double x) {
        const double value = function(x);
        met_nan = met_nan || std::isnan(value);
        return value;
    };
    constexpr int most_iterations = 200;
    boost::uintmax_t iterations = most_iterations;
    const auto [left, right] = boost::math::tools::toms748_solve(
        checked, low, high, at_low, at_high,
        [&](double a, double b) { return met_nan || std::abs(a - b) <= tolerance; }, iterations);
    if (met_nan) {
        return std::nullopt;
    }
    // A tolerance finer than the spacing of doubles is met as nearly as it can be.
    const double rounding = 8 * std::numeric_limits<double>::epsilon() * std::abs(left);
    if (const bool converged = std::abs(right - left) <= std::max(tolerance, rounding);
        !converged) {
        throw InputError(
            phrase("the search for a root between {:.6g} and {:.6g} did not converge in {} steps",
                   low, high, most_iterations));
    }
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
