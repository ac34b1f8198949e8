#include "stability/righting_curve.hpp"

#include <tbb/parallel_invoke.h>

#include <algorithm>

#include "demihull/results.hpp"
#include "numerics/constants.hpp"
#include "numerics/solvers.hpp"

namespace demihull {
namespace {

constexpr int last_degree = 180;

// A vessel that finds no rest before this heel has capsized.
constexpr int on_its_side = 90;

}  // namespace

RightingCurve::RightingCurve(std::shared_ptr<const Solid> solid, const Loading& loading,
                             const Flotation& upright, bool fixed_trim)
    : solid_(std::move(solid)),
      loading_(loading),
      fixed_trim_(fixed_trim),
      negligible_lever_(1e-6 * solid_->box().size().y) {
    tbb::parallel_invoke([&] { march(starboard_, upright); }, [&] { march(port_, upright); });
    // The facets of a symmetric hull's file need not be symmetric.
    const auto alike = [this](double a, double b) {
        return std::isnan(a) == std::isnan(b) && !(std::abs(a - b) > 300 * negligible_lever_);
    };
    sides_differ_ = std::abs(starboard_.levers[0]) > negligible_lever_ ||
                    !std::ranges::equal(starboard_.levers, port_.levers, alike);
    starboard_.range = range_of(starboard_);
    if (sides_differ_) {
        port_.range = range_of(port_);
    }
}

std::optional<Flotation> RightingCurve::solve(double heel, const Flotation& start) const {
    if (fixed_trim_) {
        return sink(*solid_, loading_.volume, radians(heel), start.trim,
                    start.immersion.flotation_centre);
    }
    return float_free_to_trim(*solid_, loading_, radians(heel), start);
}

void RightingCurve::march(Side& side, const Flotation& upright) const {
    for (int degree = 0; degree <= last_degree; ++degree) {
        const Flotation start = degree == 0 ? upright : side.starts.back();
        const std::optional<Flotation> found = solve(side.sign * degree, start);
        side.starts.push_back(found.value_or(start));
        side.levers.push_back(found ? side.sign * found->righting_lever(loading_) : no_value);
    }
}

std::optional<Flotation> RightingCurve::at(double heel) const {
    const Side& side = heel < 0 ? port_ : starboard_;
    const auto degree = static_cast<std::size_t>(std::abs(heel));
    if (heel == std::trunc(heel)) {
        return std::isnan(side.levers.at(degree)) ? std::nullopt
                                                  : std::optional(side.starts[degree]);
    }
    return solve(heel, side.starts.at(degree));
}

StabilityRange RightingCurve::range_of(const Side& side) const {
    const ScalarFunction lever = [&](double heel) {
        const std::optional<Flotation> found = at(side.sign * heel);
        return found ? side.sign * found->righting_lever(loading_) : no_value;
    };
    const auto degree_of = [&](auto position) {
        return static_cast<double>(position - side.levers.begin());
    };
    const auto positive = [this](double value) { return value > negligible_lever_; };
    const auto crossing = [&](double low, double high) {
        return find_root(lever, low, high, 1e-7);
    };
    // Clear of the zeros that a symmetric vessel has upright and upside down.
    constexpr double margin = 0.01;

    StabilityRange range{no_value, no_value, no_value, no_value};
    const auto first = std::ranges::find_if(side.levers, positive);
    if (degree_of(first) > on_its_side) {
        return range;
    }
    const double before_first = degree_of(first) - 1;
    if (before_first < 0) {
        range.equilibrium_heel = 0;
    } else {
        const bool balanced = std::abs(*(first - 1)) <= negligible_lever_;
        range.equilibrium_heel = crossing(before_first + (balanced ? margin : 0), before_first + 1)
                                     .value_or(before_first);
    }

    const auto end = std::find_if_not(first, side.levers.end(), positive);
    const auto peak = std::max_element(first, end);
    range.heel_at_gz_max = find_maximum(lever, std::max(degree_of(peak) - 1, 0.0),
                                        std::min(degree_of(peak) + 1, 1.0 * last_degree));
    range.gz_max = lever(range.heel_at_gz_max);
    if (std::isnan(range.gz_max) || range.gz_max < *peak) {
        range.heel_at_gz_max = degree_of(peak);
        range.gz_max = *peak;
    }

    if (end == side.levers.end()) {
        range.vanishing_angle = last_degree;
    } else if (!std::isnan(*end)) {
        const bool balanced = std::abs(*end) <= negligible_lever_;
        range.vanishing_angle =
            crossing(degree_of(end) - 1, degree_of(end) - (balanced ? margin : 0))
                .value_or(degree_of(end));
    }
    return range;
}

}  // namespace demihull
