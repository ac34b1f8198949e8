#pragma once

#include <functional>
#include <optional>
#include <vector>

namespace demihull {

using ScalarFunction = std::function<double(double)>;

/// Returns where the function changes sign between `low` and `high`; nothing if it has one sign at
/// both, or is NaN at a point that is tried. Throws InputError if the search does not converge.
std::optional<double> find_root(const ScalarFunction& function, double low, double high,
                                double tolerance = 1e-12);

/// Where a function with one peak between `low` and `high` is greatest.
double find_maximum(const ScalarFunction& function, double low, double high);

/// `count` evenly spaced numbers, both ends included. count >= 2.
std::vector<double> evenly_spaced(double first, double last, int count);

/// The least of 1, 2 or 5 times a power of ten that is not below `least`, which is positive.
double round_step(double least);

}  // namespace demihull
