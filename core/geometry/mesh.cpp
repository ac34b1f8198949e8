#include "geometry/mesh.hpp"

#include <algorithm>
#include <iterator>
#include <map>

namespace demihull {

void Box::include(const Vec3& point) {
    low = {std::min(low.x, point.x), std::min(low.y, point.y), std::min(low.z, point.z)};
    high = {std::max(high.x, point.x), std::max(high.y, point.y), std::max(high.z, point.z)};
}

void add_triangle(Mesh& mesh, const Vec3& a, const Vec3& b, const Vec3& c) {
    if (a != b && b != c && c != a) {
        mesh.push_back({a, b, c});
    }
}

Box bounds(const Mesh& mesh) {
    Box box;
    for (const Triangle& triangle : mesh) {
        for (const Vec3& corner : triangle) {
            box.include(corner);
        }
    }
    return box;
}

double enclosed_volume(const Mesh& mesh) {
    double volume = 0;
    for (const Triangle& triangle : mesh) {
        volume += dot(triangle[0] - mesh[0][0], area_vector(triangle)) / 3;
    }
    return volume;
}

Mesh translated(Mesh mesh, const Vec3& shift) {
    for (Triangle& triangle : mesh) {
        for (Vec3& corner : triangle) {
            corner += shift;
        }
    }
    return mesh;
}

Mesh with_mirror_image(Mesh mesh) {
    const std::size_t count = mesh.size();
    mesh.reserve(2 * count);
    for (std::size_t i = 0; i < count; ++i) {
        mesh.push_back({mirrored(mesh[i][0]), mirrored(mesh[i][2]), mirrored(mesh[i][1])});
    }
    return mesh;
}

std::vector<Edge> open_edges(const Mesh& mesh) {
    std::vector<Edge> forward;
    std::vector<Edge> backward;
    for (const Triangle& triangle : mesh) {
        for (std::size_t i = 0; i < 3; ++i) {
            forward.push_back({triangle[i], triangle[(i + 1) % 3]});
            backward.push_back({triangle[(i + 1) % 3], triangle[i]});
        }
    }
    std::ranges::sort(forward);
    std::ranges::sort(backward);
    std::vector<Edge> open;
    std::ranges::set_difference(forward, backward, std::back_inserter(open));
    return open;
}

std::vector<Mesh> shells(const Mesh& mesh) {
    // Union-find over the triangles.
    std::vector<std::size_t> parent(mesh.size());
    const auto root = [&parent](std::size_t index) {
        while (parent[index] != index) {
            index = parent[index] = parent[parent[index]];
        }
        return index;
    };
    std::map<Vec3, std::size_t> first_at_corner;
    for (std::size_t i = 0; i < mesh.size(); ++i) {
        parent[i] = i;
        for (const Vec3& corner : mesh[i]) {
            const std::size_t neighbour = root(first_at_corner.emplace(corner, i).first->second);
            parent[root(i)] = neighbour;
        }
    }
    std::map<std::size_t, std::size_t> piece_of_root;
    std::vector<Mesh> pieces;
    for (std::size_t i = 0; i < mesh.size(); ++i) {
        const std::size_t piece = piece_of_root.emplace(root(i), pieces.size()).first->second;
        pieces.resize(piece_of_root.size());
        pieces[piece].push_back(mesh[i]);
    }
    return pieces;
}

}  // namespace demihull
