#include "seakeeping/wave_source.hpp"

#include <array>
#include <numbers>

#include "numerics/constants.hpp"

namespace demihull {
namespace {

// Beyond this the asymptotic series is the more accurate.
constexpr int series_radius = 16;

constexpr int terms_needed(double radius) {
    return 8 + static_cast<int>(3 * radius);
}

// 1 / (n n!)
constexpr auto series_coefficients = [] {
    std::array<double, terms_needed(series_radius) + 1> coefficients{};
    double factorial = 1;
    for (int n = 1; n <= terms_needed(series_radius); ++n) {
        factorial *= n;
        coefficients[n] = 1 / (n * factorial);
    }
    return coefficients;
}();

}  // namespace

Complex wave_integral(Complex w, Complex exp_w, Complex log_minus_w) {
    const double radius = std::sqrt(std::norm(w));
    if (radius < series_radius) {
        Complex sum = 0;
        for (int n = terms_needed(radius); n >= 1; --n) {
            sum = (sum + series_coefficients[n]) * -w;
        }
        return -exp_w * (std::numbers::egamma + log_minus_w + sum);
    }
    const Complex inverse = std::conj(w) / std::norm(w);
    Complex sum = 1;
    for (int n = series_radius - 1; n >= 1; --n) {
        sum = 1.0 - sum * inverse * static_cast<double>(n);
    }
    return sum * inverse + Complex(0, std::copysign(pi, w.imag())) * exp_w;
}

}  // namespace demihull
