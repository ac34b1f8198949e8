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

// A vessel that lolls can fall from one side to the other, or twist from one float to the other.
// If the lever is back before this heel, that was no capsize.
constexpr int last_flop = 45;

}  // namespace

RightingCurve::RightingCurve(std::shared_ptr<const Solid> solid, const Loading& loading,
                             const Flotation& upright, const Heeling& heeling)
    : solid_(std::move(solid)),
      loading_(loading),
      heeling_(heeling),
      mirror_image_(solid_->symmetric() && loading.gravity_centre.y == 0 && heeling.axis == 0),
      negligible_lever_(1e-6 * solid_->box().size().y) {
    Flotation start = upright;
    if (heeling.axis != 0) {
        start.axis = radians(heeling.axis);
        start.trim *= std::cos(start.axis);
        start = float_free_to_trim(*solid_, loading_, 0, start).value_or(start);
    }
    if (mirror_image_ || heeling.until_capsize) {
        march(starboard_, start);
    } else {
        tbb::parallel_invoke([&] { march(starboard_, start); }, [&] { march(port_, start); });

        // The facets of a symmetric hull's file need not be symmetric.
        const auto alike = [this](double a, double b) {
            return std::isnan(a) == std::isnan(b) && !(std::abs(a - b) > 300 * negligible_lever_);
        };
        sides_differ_ = std::abs(starboard_.levers[0]) > negligible_lever_ ||
                        !std::ranges::equal(starboard_.levers, port_.levers, alike);
    }
    starboard_.range = range_of(starboard_);
    if (sides_differ_) {
        port_.range = range_of(port_);
    }
}

std::optional<Flotation> RightingCurve::solve(double heel, const Flotation& start) const {
    if (heeling_.fixed_trim) {
        return sink(*solid_, loading_.volume, radians(heel), start.trim,
                    start.immersion.flotation_centre, start.axis);
    }
    return float_free_to_trim(*solid_, loading_, radians(heel), start);
}

void RightingCurve::march(Side& side, const Flotation& upright) const {
    bool has_righted = false;
    for (int degree = 0; degree <= last_degree; ++degree) {
        const Flotation start = degree == 0 ? upright : side.starts.back();
        const std::optional<Flotation> found = solve(side.sign * degree, start);
        side.starts.push_back(found.value_or(start));
        side.levers.push_back(found ? side.sign * found->righting_lever(loading_) : no_value);
        const bool rights = side.levers.back() > negligible_lever_;
        if (heeling_.until_capsize && !rights && degree > (has_righted ? last_flop : on_its_side)) {
            return;
        }
        has_righted = has_righted || rights;
    }
}

std::optional<Flotation> RightingCurve::at(double heel) const {
    const bool reflected = heel < 0 && mirror_image_;
    const Side& side = heel < 0 && !reflected ? port_ : starboard_;
    const auto degree = static_cast<std::size_t>(std::abs(heel));
    const bool whole = heel == std::trunc(heel);
    if (degree >= side.levers.size() || (whole && std::isnan(side.levers[degree]))) {
        return std::nullopt;
    }
    std::optional<Flotation> found =
        whole ? side.starts[degree] : solve(side.sign * std::abs(heel), side.starts[degree]);
    if (found && reflected) {
        found->heel *= -1;
        found->immersion.buoyancy_centre.y *= -1;
        found->immersion.flotation_centre.y *= -1;
    }
    return found;
}

double RightingCurve::lever_at(double heel) const {
    const std::optional<Flotation> found = at(heel);
    return found ? found->righting_lever(loading_) : no_value;
}

StabilityRange RightingCurve::range_of(const Side& side) const {
    const ScalarFunction lever = [&](double heel) {
        return side.sign * lever_at(side.sign * heel);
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

    auto end = std::find_if_not(first, side.levers.end(), positive);
    while (heeling_.axis != 0 || std::max_element(first, end) == side.levers.begin()) {
        const auto again = std::find_if_not(
            end, side.levers.end(), [this](double value) { return value <= negligible_lever_; });
        if (again == side.levers.end() || std::isnan(*again) || degree_of(again) > last_flop) {
            break;
        }
        end = std::find_if_not(again, side.levers.end(), positive);
    }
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
