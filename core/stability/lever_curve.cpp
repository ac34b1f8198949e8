#include "stability/lever_curve.hpp"

#include <algorithm>
#include <cmath>

#include "demihull/results.hpp"
#include "numerics/constants.hpp"

namespace demihull {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

// A lever below this many metres is rounding error, and counts as zero.
constexpr double no_lever = 1e-7;

double crossing_of(const LeverPoint& a, const LeverPoint& b, double lever) {
    return std::lerp(a.heel, b.heel, std::clamp((lever - a.gz) / (b.gz - a.gz), 0.0, 1.0));
}

// Returns the vertex of the parabola through three points.
LeverPoint vertex_through(const LeverPoint& a, const LeverPoint& b, const LeverPoint& c) {
    const double rising = (b.gz - a.gz) / (b.heel - a.heel);
    const double bend = ((c.gz - b.gz) / (c.heel - b.heel) - rising) / (c.heel - a.heel);
    const double heel = (a.heel + b.heel - rising / bend) / 2;
    return {heel, a.gz + (heel - a.heel) * (rising + bend * (heel - b.heel))};
}

// Returns the heel at which the points first rise above the lever. The first point must not be
// above it.
double first_rise(const std::vector<LeverPoint>& points, double lever) {
    for (std::size_t i = 1; i < points.size() && !std::isnan(points[i].gz); ++i) {
        if (points[i].gz > lever + no_lever) {
            return crossing_of(points[i - 1], points[i], lever);
        }
    }
    const bool all_known =
        std::ranges::none_of(points, [](const LeverPoint& point) { return std::isnan(point.gz); });
    const bool past_peak = std::ranges::any_of(
        points, [&](const LeverPoint& point) { return point.gz > points.back().gz; });
    return all_known && past_peak ? never : no_value;
}

}  // namespace

LeverCurve::LeverCurve(std::vector<LeverPoint> points) : points_(std::move(points)) {}

double LeverCurve::at(double heel) const {
    const auto above = std::ranges::lower_bound(points_, heel, {}, &LeverPoint::heel);
    if (above != points_.end() && above->heel == heel) {
        return above->gz;
    }
    if (above == points_.begin() || above == points_.end()) {
        return no_value;
    }
    const LeverPoint& below = *(above - 1);
    return below.gz + (above->gz - below.gz) * (heel - below.heel) / (above->heel - below.heel);
}

std::vector<LeverPoint> LeverCurve::between(double from, double to) const {
    std::vector<LeverPoint> part{{from, at(from)}};
    for (auto point = std::ranges::upper_bound(points_, from, {}, &LeverPoint::heel);
         point != points_.end() && point->heel < to; ++point) {
        part.push_back(*point);
    }
    part.push_back({to, at(to)});
    return part;
}

double LeverCurve::area(double from, double to, double lever) const {
    if (!std::isfinite(from + to)) {
        return no_value;
    }
    const double end = std::max(from, to);
    LeverPoint last{std::min(from, to), at(std::min(from, to))};
    double sum = 0;
    const auto add = [&](const LeverPoint& next) {
        sum += ((last.gz + next.gz) / 2 - lever) * radians(next.heel - last.heel);
        last = next;
    };
    for (auto point = std::ranges::upper_bound(points_, last.heel, {}, &LeverPoint::heel);
         point != points_.end() && point->heel < end; ++point) {
        add(*point);
    }
    add({end, at(end)});
    return from <= to ? sum : -sum;
}

double LeverCurve::heel_under(double lever) const {
    if (std::isnan(lever + at(0))) {
        return no_value;
    }
    const auto rest = [](const LeverCurve& curve, double under) {
        return first_rise(curve.between(0, std::min(curve.known_to(), 90.0)), under);
    };
    if (at(0) <= lever + no_lever) {
        return rest(*this, lever);
    }
    // The vessel lists the other way, by more than the heeling lever corrects.
    const double other_way = rest(mirrored(), -lever);
    return std::isinf(other_way) ? never : -other_way;
}

double LeverCurve::falls_to(double lever, double heel) const {
    const std::vector<LeverPoint> part = between(heel, std::max(heel, known_to()));
    for (std::size_t i = 1; i < part.size(); ++i) {
        if (part[i].gz <= lever + no_lever && part[i - 1].gz > lever + no_lever) {
            return crossing_of(part[i - 1], part[i], lever);
        }
    }
    return never;
}

LeverPoint LeverCurve::highest(double from, double to) const {
    if (from > known_to()) {
        return {no_value, no_value};
    }
    return std::ranges::max(between(from, std::clamp(to, from, known_to())), {}, &LeverPoint::gz);
}

double LeverCurve::known_to() const {
    double last = 0;
    for (auto point = std::ranges::lower_bound(points_, 0.0, {}, &LeverPoint::heel);
         point != points_.end() && !std::isnan(point->gz); ++point) {
        last = point->heel;
    }
    return last;
}

StabilityRange LeverCurve::range() const {
    double rest = at(0) > no_lever ? 0 : heel_under(0);
    // A vessel that lolls the other way falls through upright to a rest on this side.
    if (const double fall = falls_to(0, 0);
        at(0) > no_lever && fall < 90 && highest(0, fall).heel == 0) {
        const double loll = first_rise(between(fall, std::min(known_to(), 90.0)), 0);
        rest = std::isfinite(loll) ? loll : rest;
    }
    if (!std::isfinite(rest)) {
        return {no_value, no_value, no_value, no_value};
    }
    const double vanishing = falls_to(0, rest);
    const LeverPoint peak = highest(rest, vanishing);
    const double open_end = known_to() == 180 ? 180 : no_value;
    return {rest, peak.gz, peak.heel, std::isinf(vanishing) ? open_end : vanishing};
}

LeverCurve LeverCurve::mirrored() const {
    std::vector<LeverPoint> points(points_.rbegin(), points_.rend());
    for (LeverPoint& point : points) {
        point = {-point.heel, -point.gz};
    }
    return LeverCurve(std::move(points));
}

LeverCurve LeverCurve::with_g_raised(double rise) const {
    std::vector<LeverPoint> points = points_;
    for (LeverPoint& point : points) {
        point.gz -= rise * std::sin(radians(point.heel));
    }
    const auto peak =
        std::ranges::find(points, LeverCurve(points).range().heel_at_gz_max, &LeverPoint::heel);
    if (peak != points.begin() && points.end() - peak > 1) {
        const LeverPoint top = vertex_through(*(peak - 1), *peak, *(peak + 1));
        if (top.gz > peak->gz) {
            points.insert(top.heel < peak->heel ? peak : peak + 1, top);
        }
    }
    return LeverCurve(std::move(points));
}

}  // namespace demihull
