#include "seakeeping/wave_source.hpp"

#include <array>
#include <numbers>

#include "numerics/constants.hpp"
#include "numerics/vectorised.hpp"

// F is summed from the two series of the exponential integral (Abramowitz and Stegun, 1964):
//     F = -exp(w) (γ + log(-w) + Σ (-w)ⁿ / (n n!))   for small |w|, from n = 1,
//     F ≈ Σ (-1)ⁿ n! / wⁿ⁺¹ ± iπ exp(w)              for large |w|, from n = 0.
// Here γ is Euler's constant, and the sign is that of Im w.

namespace demihull {
namespace {

// Beyond this |w| the asymptotic series is the more accurate. This radius and the number of terms
// are Demihull's own.
constexpr int series_radius = 16;

constexpr int terms_needed(double radius) {
    return 8 + static_cast<int>(3 * radius);
}

// The power series has the coefficients 1 / (n n!).
constexpr auto series_coefficients = [] {
    std::array<double, terms_needed(series_radius) + 1> coefficients{};
    double factorial = 1;
    for (int n = 1; n <= terms_needed(series_radius); ++n) {
        factorial *= n;
        coefficients[n] = 1 / (n * factorial);
    }
    return coefficients;
}();

struct ComplexLanes {
    Lanes real{};
    Lanes imaginary{};

    Complex at(std::size_t lane) const { return {real[lane], imaginary[lane]}; }
    // Replaces each lane's value by (value + addend) * factor * scale.
    void horner_step(double addend, const ComplexLanes& factor, double scale) {
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            const double a = real[lane] + addend;
            const double b = imaginary[lane];
            real[lane] = (a * factor.real[lane] - b * factor.imaginary[lane]) * scale;
            imaginary[lane] = (a * factor.imaginary[lane] + b * factor.real[lane]) * scale;
        }
    }
};

bool is_near(Complex w) {
    return std::norm(w) < square(series_radius);
}

// Evaluates F at up to lane_count points at once.
DEMIHULL_VECTORISED void integrate(std::span<const WavePoint> points,
                                   std::span<Complex> integrals) {
    ComplexLanes near;  // The power series is in -w.
    ComplexLanes far;   // The asymptotic series is in 1 / w.
    double largest_near = 0;
    bool any_far = false;
    for (std::size_t lane = 0; lane < points.size(); ++lane) {
        const Complex w = points[lane].w;
        if (is_near(w)) {
            near.real[lane] = -w.real();
            near.imaginary[lane] = -w.imag();
            largest_near = std::max(largest_near, std::norm(w));
        } else {
            far.real[lane] = w.real() / std::norm(w);
            far.imaginary[lane] = -w.imag() / std::norm(w);
            any_far = true;
        }
    }
    ComplexLanes series;
    for (int n = largest_near > 0 ? terms_needed(std::sqrt(largest_near)) : 0; n >= 1; --n) {
        series.horner_step(series_coefficients[n], near, 1);
    }
    ComplexLanes asymptote;
    for (int n = any_far ? series_radius - 1 : 0; n >= 1; --n) {
        asymptote.horner_step(1, far, -n);
    }
    for (std::size_t lane = 0; lane < points.size(); ++lane) {
        const auto& [w, exp_w, log_minus_w] = points[lane];
        integrals[lane] = is_near(w)
                              ? -exp_w * (std::numbers::egamma + log_minus_w + series.at(lane))
                              : (1.0 + asymptote.at(lane)) * far.at(lane) +
                                    Complex(0, std::copysign(pi, w.imag())) * exp_w;
    }
}

}  // namespace

void wave_integrals(std::span<const WavePoint> points, std::span<Complex> integrals) {
    for (std::size_t first = 0; first < points.size(); first += lane_count) {
        integrate(points.subspan(first, std::min(lane_count, points.size() - first)),
                  integrals.subspan(first));
    }
}

}  // namespace demihull
