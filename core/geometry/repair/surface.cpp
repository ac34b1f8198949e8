#include "geometry/repair/surface.hpp"

#include <tbb/parallel_for.h>
#include <tbb/parallel_sort.h>

#include <algorithm>
#include <bit>
#include <numeric>

#include "numerics/once.hpp"

namespace demihull {
namespace {

constexpr std::uint32_t nobody = UINT32_MAX;

std::size_t hash_of(const Vec3& point) {
    std::uint64_t hash = 0;
    for (const double coordinate : {point.x, point.y, point.z}) {
        // Adding zero turns -0 into 0.
        hash = (hash ^ std::bit_cast<std::uint64_t>(coordinate + 0.0)) * 0x9E3779B97F4A7C15;
        hash = (hash ^ hash >> 32) * 0x9E3779B97F4A7C15;
        hash ^= hash >> 29;
    }
    return hash;
}

}  // namespace

Surface Surface::of(const Mesh& mesh) {
    Surface surface;
    surface.faces.reserve(mesh.size());
    std::vector<std::uint32_t> table(std::bit_ceil(4 * mesh.size()), nobody);
    const auto number_of = [&](const Vec3& point) {
        std::size_t slot = hash_of(point) & (table.size() - 1);
        while (table[slot] != nobody && surface.points[table[slot]] != point) {
            slot = (slot + 1) & (table.size() - 1);
        }
        if (table[slot] == nobody) {
            table[slot] = static_cast<std::uint32_t>(surface.points.size());
            surface.points.push_back(point);
        }
        return table[slot];
    };
    for (const Triangle& triangle : mesh) {
        surface.faces.push_back(
            {number_of(triangle[0]), number_of(triangle[1]), number_of(triangle[2])});
    }
    return surface;
}

Mesh Surface::mesh() const {
    Mesh all;
    all.reserve(faces.size());
    for (const Face& face : faces) {
        add_triangle(all, points[face[0]], points[face[1]], points[face[2]]);
    }
    return all;
}

std::size_t Surface::drop_repeats() {
    std::vector<std::array<std::uint32_t, 4>> sorted;
    sorted.reserve(faces.size());
    for (Face face : faces) {
        std::ranges::sort(face);
        sorted.push_back({face[0], face[1], face[2], static_cast<std::uint32_t>(sorted.size())});
    }
    tbb::parallel_sort(sorted);
    for (std::size_t index = 1; index < sorted.size(); ++index) {
        if (std::equal(sorted[index].begin(), sorted[index].begin() + 3,
                       sorted[index - 1].begin())) {
            faces[sorted[index][3]] = {};
        }
    }
    return std::erase_if(faces, [](const Face& face) {
        return face[0] == face[1] || face[1] == face[2] || face[2] == face[0];
    });
}

Edges::Edges(const std::vector<Face>& faces) {
    // The uses are counted into a bucket for each lower end, and each small bucket is then sorted.
    std::uint32_t last_point = 0;
    for (const Face& face : faces) {
        last_point = std::max(last_point, std::ranges::max(face));
    }
    std::vector<std::uint32_t> next(last_point + 2);
    for (const Face& face : faces) {
        for (std::size_t corner = 0; corner < 3; ++corner) {
            ++next[std::min(face[corner], face[(corner + 1) % 3]) + 1];
        }
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    uses_.resize(3 * faces.size());
    for (std::uint32_t number = 0; number < faces.size(); ++number) {
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const std::uint32_t from = faces[number][corner];
            const std::uint32_t to = faces[number][(corner + 1) % 3];
            const std::uint32_t low = std::min(from, to);
            uses_[next[low]++] = {low, std::max(from, to), number, from < to};
        }
    }
    const auto sort_buckets = [&](const tbb::blocked_range<std::uint32_t>& points) {
        for (std::uint32_t point = points.begin(); point < points.end(); ++point) {
            std::sort(uses_.begin() + (point == 0 ? 0 : next[point - 1]),
                      uses_.begin() + next[point]);
        }
    };
    run_to_completion([&] {
        tbb::parallel_for(tbb::blocked_range<std::uint32_t>(0, last_point + 1, 4096), sort_buckets);
    });
    starts_.reserve(uses_.size() / 2 + 1);
    for (std::uint32_t index = 0; index < uses_.size(); ++index) {
        if (index == 0 || uses_[index].low != uses_[index - 1].low ||
            uses_[index].high != uses_[index - 1].high) {
            starts_.push_back(index);
        }
    }
    starts_.push_back(static_cast<std::uint32_t>(uses_.size()));
}

std::vector<EdgeUse> Edges::rim() const {
    std::vector<EdgeUse> lone;
    for (std::size_t edge = 0; edge < size(); ++edge) {
        if ((*this)[edge].size() == 1) {
            lone.push_back((*this)[edge].front());
        }
    }
    return lone;
}

bool Edges::paired() const {
    return std::ranges::adjacent_find(starts_, [](std::uint32_t start, std::uint32_t end) {
               return end - start != 2;
           }) == starts_.end();
}

bool Edges::branch() const {
    return std::ranges::adjacent_find(starts_, [](std::uint32_t start, std::uint32_t end) {
               return end - start > 2;
           }) != starts_.end();
}

Patches patches_of(std::size_t face_count, const Edges& edges,
                   const std::function<bool(const EdgeUse&, const EdgeUse&)>& joins) {
    struct Neighbour {
        std::uint32_t face = nobody;
        bool disagrees = false;
    };
    std::vector<std::array<Neighbour, 3>> neighbours(face_count);
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
        const std::span<const EdgeUse> uses = edges[edge];
        if (uses.size() != 2 || (joins && !joins(uses[0], uses[1]))) {
            continue;
        }
        for (std::size_t own = 0; own < 2; ++own) {
            *std::ranges::find(neighbours[uses[own].face], nobody, &Neighbour::face) = {
                uses[1 - own].face, uses[0].rising == uses[1].rising};
        }
    }
    Patches patches{0, std::vector(face_count, nobody), std::vector(face_count, false)};
    for (std::uint32_t seed = 0; seed < face_count; ++seed) {
        if (patches.of_face[seed] != nobody) {
            continue;
        }
        patches.of_face[seed] = patches.count;
        for (std::vector<std::uint32_t> waiting{seed}; !waiting.empty();) {
            const std::uint32_t face = waiting.back();
            waiting.pop_back();
            for (const auto& [next, disagrees] : neighbours[face]) {
                if (next != nobody && patches.of_face[next] == nobody) {
                    patches.of_face[next] = patches.count;
                    patches.reversed[next] = patches.reversed[face] != disagrees;
                    waiting.push_back(next);
                }
            }
        }
        ++patches.count;
    }
    return patches;
}

std::vector<Mesh> take_patches(Surface& surface, const Patches& patches,
                               const std::function<bool(std::size_t)>& is_chosen) {
    std::vector<Mesh> taken(patches.count);
    for (std::size_t face = 0; face < surface.faces.size(); ++face) {
        if (is_chosen(patches.of_face[face])) {
            taken[patches.of_face[face]].push_back(surface.triangle(surface.faces[face]));
            surface.faces[face] = {};
        }
    }
    std::erase(surface.faces, Face{});
    std::erase(taken, Mesh{});
    return taken;
}

}  // namespace demihull
