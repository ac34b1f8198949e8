#pragma once

#include <string>

namespace demihull {

/// Returns the number to so many significant figures, as "%g" does, but with no exponent for sizes
/// from 10^-6 up to 10^12. Every digit before the point is kept: 134.2 to two figures is "134".
std::string format_significant(double number, int figures);

}  // namespace demihull
