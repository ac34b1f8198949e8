#include "seakeeping/sea.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace demihull {
namespace {

struct StateRow {
    double greatest_height;
    double mean_height;
    double peak_period;
};

// The rows are sea states 1 to 9 of STANAG 4194 for the North Atlantic, in metres and seconds. They
// have not been checked against the standard. State 1 has no listed period. State 9 has no mean
// height, so its least height is used.
constexpr std::array<StateRow, 9> sea_states = {
    {{0.1, 0.05, 0},
     {0.5, 0.3, 7.5},
     {1.25, 0.88, 7.5},
     {2.5, 1.88, 8.8},
     {4, 3.25, 9.7},
     {6, 5, 12.4},
     {9, 7.5, 15},
     {14, 11.5, 16.4},
     {std::numeric_limits<double>::infinity(), 14, 20}}};

}  // namespace

double Sea::density(double frequency) const {
    const double ratio = peak_frequency() / frequency;
    const double fourth = square(square(ratio));
    const double scale = square(height) / peak_frequency();
    // Dyachkov and Makov's spectrum is their equation (25).
    if (spectrum == Spectrum::DyachkovMakov) {
        return scale * (0.2596 * square(ratio) * fourth * std::exp(-1.5 * fourth) +
                        0.00565 * square(fourth) * std::exp(-0.48 * fourth));
    }
    // The ITTC two-parameter spectrum (Bretschneider, 1959), in terms of its peak, is
    //     S = (5/16) H² ω_p⁴ ω⁻⁵ exp(-(5/4) (ω_p/ω)⁴).
    const double two_parameter = 5.0 / 16 * scale * ratio * fourth * std::exp(-1.25 * fourth);
    if (spectrum == Spectrum::Ittc) {
        return two_parameter;
    }
    // The JONSWAP spectrum (Hasselmann and others, 1973) multiplies that by
    //     γ^exp(-(ω/ω_p - 1)² / (2σ²)),
    // with σ = 0.07 below the peak and 0.09 above it. The factor 1 - 0.287 ln γ, as in DNV-RP-C205,
    // keeps the significant height for γ from 1 to 7.
    const double width = ratio > 1 ? 0.07 : 0.09;
    return two_parameter * (1 - 0.287 * std::log(peak_enhancement)) *
           std::pow(peak_enhancement, std::exp(-square((1 / ratio - 1) / width) / 2));
}

// The integral is by the midpoint rule in ln ω. It starts no lower than 0.3 ω_p, below which there
// is no energy to speak of, and spans a factor of e⁵.
double Sea::variance(double above) const {
    constexpr double step = 0.01;
    const double first = std::max(above, 0.3 * peak_frequency());
    double sum = 0;
    for (int index = 0; index < 500; ++index) {
        const double frequency = first * std::exp((index + 0.5) * step);
        sum += density(frequency) * frequency * step;
    }
    return sum;
}

double dyachkov_makov_period(double height) {
    return 2 * pi / (1.42 * std::pow(height, -0.45));
}

double ocean_period(double height) {
    const auto listed = std::span(sea_states).subspan(1);
    const auto above = std::ranges::lower_bound(listed, height, {}, &StateRow::mean_height);
    if (above == listed.begin() || above == listed.end()) {
        const StateRow& nearest = above == listed.end() ? listed.back() : listed.front();
        return nearest.peak_period * std::sqrt(height / nearest.mean_height);
    }
    const StateRow& below = *(above - 1);
    return std::lerp(below.peak_period, above->peak_period,
                     (height - below.mean_height) / (above->mean_height - below.mean_height));
}

double height_of(SeaState state) {
    return sea_states.at(static_cast<std::size_t>(state)).mean_height;
}

SeaState state_of(double height) {
    return static_cast<SeaState>(
        std::ranges::lower_bound(sea_states, height, {}, &StateRow::greatest_height) -
        sea_states.begin());
}

}  // namespace demihull
