#include "geometry/repair/pieces.hpp"

#include <numeric>

namespace demihull {
namespace {

// Returns, for each point, the least point that it is joined to by any chain of faces.
std::vector<std::uint32_t> groups_of_points(const Surface& surface) {
    std::vector<std::uint32_t> leader(surface.points.size());
    std::iota(leader.begin(), leader.end(), 0);
    const auto find = [&leader](std::uint32_t point) {
        while (leader[point] != point) {
            point = leader[point] = leader[leader[point]];
        }
        return point;
    };
    for (const Face& face : surface.faces) {
        const Face own{find(face[0]), find(face[1]), find(face[2])};
        leader[own[0]] = leader[own[1]] = leader[own[2]] = std::ranges::min(own);
    }
    for (std::uint32_t point = 0; point < leader.size(); ++point) {
        leader[point] = find(point);
    }
    return leader;
}

}  // namespace

std::vector<Piece> pieces_of(const Surface& surface, const Edges& edges) {
    const Patches patches = patches_of(surface.faces.size(), edges);
    std::vector<Piece> pieces(patches.count);
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
        const std::span<const EdgeUse> uses = edges[edge];
        const auto rises = [&](const EdgeUse& use) {
            return use.rising != patches.reversed[use.face];
        };
        for (const EdgeUse& use :
             uses.size() == 2 && rises(uses[0]) != rises(uses[1]) ? uses.first(0) : uses) {
            pieces[patches.of_face[use.face]].has_rim = true;
        }
    }
    for (std::size_t face = 0; face < surface.faces.size(); ++face) {
        const auto [a, b, c] = surface.triangle(surface.faces[face]);
        const bool reversed = patches.reversed[face];
        Piece& piece = pieces[patches.of_face[face]];
        add_triangle(piece.mesh, a, reversed ? c : b, reversed ? b : c);
        piece.turned += reversed ? 1 : 0;
        piece.area += surface.area(surface.faces[face]);
    }
    return pieces;
}

Box box_round(Box box, const Box& other) {
    box.include(other.low);
    box.include(other.high);
    return box;
}

bool is_flat(const Box& box) {
    const Vec3 size = box.size();
    return std::min({size.x, size.y, size.z}) < 1e-5 * length(size);
}

Mesh principal_pieces(const Surface& surface) {
    struct Group {
        Box box;
        double area = 0;
        double span() const { return std::max({box.size().x, box.size().y, box.size().z}); }
    };
    const std::vector<std::uint32_t> leader = groups_of_points(surface);
    std::vector<Group> groups(leader.size());
    double whole = 0;
    for (const Face& face : surface.faces) {
        Group& group = groups[leader[face[0]]];
        for (const std::uint32_t point : face) {
            group.box.include(surface.points[point]);
        }
        group.area += surface.area(face);
    }
    for (Group& group : groups) {
        group.area = is_flat(group.box) ? 0 : group.area;
        whole += group.area;
    }
    const Group largest = groups.empty() ? Group{} : std::ranges::max(groups, {}, &Group::area);
    Mesh mesh;
    for (const Face& face : surface.faces) {
        const Group& group = groups[leader[face[0]]];
        if (largest.area < 0.1 * whole ||
            (group.area >= 0.1 * largest.area && group.span() >= 0.4 * largest.span())) {
            mesh.push_back(surface.triangle(face));
        }
    }
    return mesh;
}

}  // namespace demihull
