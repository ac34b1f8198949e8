#include "seakeeping/panels.hpp"

#include <algorithm>

#include "numerics/constants.hpp"

namespace demihull {
namespace {

// An outline has a corner where it turns by more than this angle. Every threshold in this file is
// Demihull's own.
constexpr double least_corner = radians(30);
constexpr std::size_t most_corners = 9;

Polyline without_close_points(const Polyline& line, double gap) {
    Polyline kept{line.front()};
    for (const Vec3& point : line) {
        if (length(point - kept.back()) > gap) {
            kept.push_back(point);
        }
    }
    kept.back() = line.back();
    return kept;
}

// Returns the indices of the ends and of the sharpest corners, in order.
std::vector<std::size_t> breaks_of(const Polyline& line) {
    const auto turn = [&](std::size_t i) {
        const Vec3 before = line[i] - line[i - 1];
        const Vec3 after = line[i + 1] - line[i];
        return std::atan2(length(cross(before, after)), dot(before, after));
    };
    std::vector<std::size_t> breaks;
    for (std::size_t i = 1; i + 1 < line.size(); ++i) {
        if (turn(i) > least_corner) {
            breaks.push_back(i);
        }
    }
    std::ranges::stable_sort(breaks, std::greater{}, turn);
    breaks.resize(std::min(breaks.size(), most_corners));
    breaks.insert(breaks.end(), {0, line.size() - 1});
    std::ranges::sort(breaks);
    return breaks;
}

// Appends the ends of `count` panels along a smooth run. Their spacing is 60 % cosine and 40 %
// even.
void divide(std::span<const Vec3> run, int count, Polyline& nodes) {
    const double girth = girth_of(run);
    std::size_t segment = 0;
    double passed = 0;
    for (int i = 1; i < count; ++i) {
        const double even = static_cast<double>(i) / count;
        const double wanted = girth * std::lerp(even, (1 - std::cos(pi * even)) / 2, 0.6);
        while (passed + length(run[segment + 1] - run[segment]) < wanted) {
            passed += length(run[segment + 1] - run[segment]);
            ++segment;
        }
        const Vec3 along = run[segment + 1] - run[segment];
        nodes.push_back(run[segment] + along * ((wanted - passed) / length(along)));
    }
    nodes.push_back(run.back());
}

}  // namespace

double girth_of(std::span<const Vec3> line) {
    double girth = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        girth += length(line[i] - line[i - 1]);
    }
    return girth;
}

WettedSection panelled(const WettedSection& section, int count) {
    double whole_girth = 0;
    for (const Polyline& line : section) {
        whole_girth += girth_of(line);
    }
    WettedSection panels;
    for (const Polyline& part : section) {
        const double girth = girth_of(part);
        const Vec3 size = bounds({part}).size();
        if (girth < 0.01 * whole_girth || size.y <= 1e-4 * girth || size.z <= 1e-6 * girth) {
            continue;
        }
        const double panel_length = std::min(whole_girth / count, girth / 6);
        const Polyline line = without_close_points(part, 1e-3 * girth);
        const std::vector<std::size_t> breaks = breaks_of(line);
        Polyline nodes{line.front()};
        for (std::size_t i = 1; i < breaks.size(); ++i) {
            const auto run = std::span(line).subspan(breaks[i - 1], breaks[i] - breaks[i - 1] + 1);
            divide(run, static_cast<int>(std::lround(girth_of(run) / panel_length)), nodes);
        }
        panels.push_back(std::move(nodes));
    }
    return panels;
}

std::vector<Panel> panels_of(const WettedSection& panelled_section) {
    const auto point = [](const Vec3& node) { return Complex(node.y, std::min(node.z, 0.0)); };
    std::vector<Panel> panels;
    for (const Polyline& line : panelled_section) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            panels.emplace_back(point(line[i - 1]), point(line[i]));
        }
    }
    return panels;
}

Influence logarithm_influence(const Panel& panel, Complex point) {
    const Complex middle = (panel.middle - point) * std::conj(panel.tangent);
    const Complex from = middle - panel.length / 2;
    const Complex to = middle + panel.length / 2;
    const bool in_line = middle.imag() == 0 && from.real() * to.real() > 0;
    const double subtended = in_line || point == panel.middle ? 0 : std::arg(to * std::conj(from));
    const auto antiderivative = [](Complex end) {
        return end.real() * (std::log(square(end.real()) + square(end.imag())) / 2 - 1);
    };
    return {antiderivative(to) - antiderivative(from) - middle.imag() * subtended, subtended};
}

}  // namespace demihull
