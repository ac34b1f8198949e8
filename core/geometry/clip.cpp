#include "geometry/clip.hpp"

#include <algorithm>
#include <map>

namespace demihull {

std::vector<Polyline> slice(const Mesh& mesh, const Plane& plane) {
    std::multimap<Vec3, Vec3> edges;
    for (const Triangle& triangle : mesh) {
        const std::array<double, 3> heights = plane.heights_of(triangle);
        if ((heights[0] < 0) == (heights[1] < 0) && (heights[1] < 0) == (heights[2] < 0)) {
            continue;
        }
        const std::optional<Edge> cut = clip(triangle, heights).cut;
        if (cut && cut->from != cut->to) {
            edges.emplace(cut->from, cut->to);
        }
    }
    std::vector<Polyline> loops;
    while (!edges.empty()) {
        Polyline loop{edges.begin()->first};
        for (auto edge = edges.begin(); edge != edges.end(); edge = edges.find(loop.back())) {
            loop.push_back(edge->second);
            edges.erase(edge);
        }
        loops.push_back(std::move(loop));
    }
    return loops;
}

std::vector<Polyline> parts_below(const Polyline& loop, const Plane& plane) {
    const auto above =
        std::ranges::find_if(loop, [&](const Vec3& point) { return plane.height_of(point) >= 0; });
    if (above == loop.end()) {
        return {loop};
    }
    const std::size_t count = loop.size() - 1;
    const auto start = static_cast<std::size_t>(above - loop.begin());
    std::vector<Polyline> parts;
    for (std::size_t i = start; i < start + count; ++i) {
        const Vec3& from = loop[i % count];
        const Vec3& to = loop[(i + 1) % count];
        const double from_height = plane.height_of(from);
        const double to_height = plane.height_of(to);
        if ((from_height < 0) != (to_height < 0)) {
            if (to_height < 0) {
                parts.emplace_back();
            }
            parts.back().push_back(from + (to - from) * (from_height / (from_height - to_height)));
        }
        if (to_height < 0) {
            parts.back().push_back(to);
        }
    }
    return parts;
}

std::vector<Polyline> port_half(const std::vector<Polyline>& outline) {
    std::vector<Polyline> half;
    for (const Polyline& line : outline) {
        bool drawing = false;
        for (std::size_t i = 1; i < line.size(); ++i) {
            const Vec3& from = line[i - 1];
            const Vec3& to = line[i];
            if (from.y <= 0 && to.y <= 0) {
                drawing = false;
                continue;
            }
            const auto cut = [&](const Vec3& end) {
                return end.y >= 0
                           ? end
                           : Vec3{from.x, 0, std::lerp(from.z, to.z, from.y / (from.y - to.y))};
            };
            if (!drawing) {
                half.push_back({cut(from)});
            }
            half.back().push_back(cut(to));
            drawing = to.y > 0;
        }
    }
    return half;
}

Mesh split(const Mesh& mesh, const Plane& plane, double tolerance) {
    Mesh pieces;
    const auto add = [&pieces](const Triangle& piece) {
        add_triangle(pieces, piece[0], piece[1], piece[2]);
    };
    for (const Triangle& triangle : mesh) {
        std::array<double, 3> heights = plane.heights_of(triangle);
        std::ranges::replace_if(
            heights, [=](double height) { return std::abs(height) < tolerance; }, 0);
        if (std::ranges::min(heights) >= 0 || std::ranges::max(heights) <= 0) {
            pieces.push_back(triangle);
        } else {
            clip(triangle, heights).for_each_triangle(add);
            clip(triangle, {-heights[0], -heights[1], -heights[2]}).for_each_triangle(add);
        }
    }
    return pieces;
}

Box bounds(const std::vector<Polyline>& lines) {
    Box box;
    for (const Polyline& line : lines) {
        for (const Vec3& point : line) {
            box.include(point);
        }
    }
    return box;
}

}  // namespace demihull
