#include "geometry/holes.hpp"

#include <algorithm>
#include <map>

namespace demihull {
namespace {

// The most points on a rim that is triangulated optimally, which takes cubic time.
constexpr std::size_t longest_solved_rim = 150;

double lid_cost(const Vec3& a, const Vec3& b, const Vec3& c) {
    const Vec3 area = area_vector({a, b, c});
    return std::abs(area.y) + 1e-3 * length(area);
}

void add_best_lid(Mesh& lid, const Polyline& rim) {
    const std::size_t count = rim.size();
    // For each pair of rim points, `best` holds the least cost of the stretch between them, and the
    // apex of the triangle on their chord.
    std::vector<std::pair<double, std::size_t>> best(count * count);
    for (std::size_t gap = 2; gap < count; ++gap) {
        for (std::size_t from = 0, to = gap; to < count; ++from, ++to) {
            std::pair<double, std::size_t> least{Box::far, from + 1};
            for (std::size_t apex = from + 1; apex < to; ++apex) {
                least = std::min(least,
                                 {best[from * count + apex].first + best[apex * count + to].first +
                                      lid_cost(rim[from], rim[apex], rim[to]),
                                  apex});
            }
            best[from * count + to] = least;
        }
    }
    for (std::vector<std::pair<std::size_t, std::size_t>> waiting{{0, count - 1}};
         !waiting.empty();) {
        const auto [from, to] = waiting.back();
        waiting.pop_back();
        if (to > from + 1) {
            const std::size_t apex = best[from * count + to].second;
            add_triangle(lid, rim[from], rim[apex], rim[to]);
            waiting.insert(waiting.end(), {{from, apex}, {apex, to}});
        }
    }
}

// Returns the ends of the most nearly athwartships chord that cuts off at least a fifth of the rim.
std::pair<std::size_t, std::size_t> chord_across(const Polyline& rim) {
    const std::size_t count = rim.size();
    std::tuple<double, std::size_t, std::size_t> least{Box::far, 0, count / 2};
    for (std::size_t from = 0; from < count; from += count / 16) {
        for (std::size_t step = count / 5; step <= count - count / 5; ++step) {
            const std::size_t to = (from + step) % count;
            const Vec3 chord = rim[to] - rim[from];
            least = std::min(least,
                             {std::hypot(chord.x, chord.z) + 1e-3 * std::abs(chord.y), from, to});
        }
    }
    return std::minmax(std::get<1>(least), std::get<2>(least));
}

}  // namespace

std::vector<Polyline> holes_in(const Mesh& mesh) {
    std::multimap<Vec3, Vec3> next;
    for (const Edge& edge : open_edges(mesh)) {
        next.emplace(edge.to, edge.from);
    }
    std::vector<Polyline> rims;
    while (!next.empty()) {
        Polyline path{next.begin()->first};
        std::map<Vec3, std::ptrdiff_t> visited{{path.front(), 0}};
        for (auto edge = next.begin(); edge != next.end(); edge = next.find(path.back())) {
            const Vec3 point = edge->second;
            next.erase(edge);
            const auto [place, fresh] = visited.emplace(point, std::ssize(path));
            if (fresh) {
                path.push_back(point);
                continue;
            }
            // Two holes may touch at a corner.
            const auto start = path.begin() + place->second;
            rims.emplace_back(start, path.end());
            std::for_each(start + 1, path.end(),
                          [&](const Vec3& passed) { visited.erase(passed); });
            path.erase(start + 1, path.end());
        }
    }
    return rims;
}

Mesh lid_for(const Polyline& rim) {
    Mesh lid;
    for (std::vector<Polyline> waiting{rim}; !waiting.empty();) {
        Polyline part = std::move(waiting.back());
        waiting.pop_back();
        if (part.size() <= longest_solved_rim) {
            add_best_lid(lid, part);
            continue;
        }
        const auto [from, to] = chord_across(part);
        const auto at = [&part](std::size_t index) {
            return part.begin() + static_cast<std::ptrdiff_t>(index);
        };
        waiting.emplace_back(at(from), at(to + 1));
        part.erase(at(from + 1), at(to));
        waiting.push_back(std::move(part));
    }
    return lid;
}

Mesh closed(Mesh mesh) {
    for (const Polyline& rim : holes_in(mesh)) {
        std::ranges::copy(lid_for(rim), std::back_inserter(mesh));
    }
    return mesh;
}

Mesh solid_below(const Mesh& mesh, const Plane& plane) {
    Mesh part;
    for (const Triangle& triangle : mesh) {
        clip(triangle, plane.heights_of(triangle)).for_each_triangle([&](const Triangle& piece) {
            add_triangle(part, piece[0], piece[1], piece[2]);
        });
    }
    return closed(std::move(part));
}

}  // namespace demihull
