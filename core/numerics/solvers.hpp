#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace demihull {

using ScalarFunction = std::function<double(double)>;

/// Returns where the function changes sign between `low` and `high`, to within `tolerance`, by
/// Algorithm 748 of Alefeld, Potra and Shi (1995). `low` must be below `high`. Returns nothing if
/// the function has one sign at both ends, or is NaN at a point that is tried. Throws InputError if
/// the search does not converge.
std::optional<double> find_root(const ScalarFunction& function, double low, double high,
                                double tolerance = 1e-12);

/// Returns where a function with one peak between `low` and `high` is greatest, to about six
/// figures, by Brent's (1973) method.
double find_maximum(const ScalarFunction& function, double low, double high);

/// Returns `count` evenly spaced numbers, with both ends included. `count` must be at least 2.
std::vector<double> evenly_spaced(double first, double last, int count);

/// Returns the smallest of 1, 2 or 5 times a power of ten that is not below `least`, which must be
/// positive.
double round_step(double least);

}  // namespace demihull
