#include "hydrostatics/solid.hpp"

#include <algorithm>
#include <span>

namespace demihull {
namespace {

constexpr std::uint32_t leaf_size = 8;

// How far a box reaches from its centre along a direction.
double reach(const Vec3& half_size, const Vec3& direction) {
    return half_size.x * std::abs(direction.x) + half_size.y * std::abs(direction.y) +
           half_size.z * std::abs(direction.z);
}

double Vec3::* longest_axis(const Vec3& size) {
    if (size.x >= size.y && size.x >= size.z) {
        return &Vec3::x;
    }
    return size.y >= size.z ? &Vec3::y : &Vec3::z;
}

// The waterplane's integrals about the apex, from its outline, by Green's theorem.
struct WaterplaneSums {
    double area = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double yy = 0;

    void add(const Vec3& a, const Vec3& b) {
        const double part = (a.x * b.y - b.x * a.y) / 2;
        area += part;
        x += part * (a.x + b.x) / 3;
        y += part * (a.y + b.y) / 3;
        xx += part * (a.x * a.x + a.x * b.x + b.x * b.x) / 6;
        yy += part * (a.y * a.y + a.y * b.y + b.y * b.y) / 6;
    }
};

}  // namespace

Attitude Attitude::of(double heel, double trim) {
    const Vec3 untrimmed_up{0, std::sin(heel), std::cos(heel)};
    const Vec3 axis{1, 0, 0};
    return {.forward = axis * std::cos(trim) + untrimmed_up * std::sin(trim),
            .port = cross(untrimmed_up, axis),
            .up = untrimmed_up * std::cos(trim) - axis * std::sin(trim)};
}

void Solid::Sums::add(const Triangle& triangle, const Vec3& origin) {
    const Vec3 a = demihull::area_vector(triangle);
    const Vec3 c = centroid(triangle) - origin;
    add({length(a), a, dot(a, c), c * dot(a, c), {c * a.x, c * a.y, c * a.z}});
}

void Solid::Sums::add(const Sums& other) {
    area += other.area;
    area_vector += other.area_vector;
    flux += other.flux;
    flux_moment += other.flux_moment;
    for (std::size_t i = 0; i < 3; ++i) {
        area_moments[i] += other.area_moments[i];
    }
}

Solid::Solid(Mesh surface)
    : mesh_(std::move(surface)), box_(bounds(mesh_)), volume_(enclosed_volume(mesh_)) {
    build_tree();
}

void Solid::build_tree() {
    const auto add_node = [this](std::uint32_t first, std::uint32_t count) {
        Box box;
        for (const Triangle& triangle : std::span(mesh_).subspan(first, count)) {
            std::ranges::for_each(triangle, [&box](const Vec3& corner) { box.include(corner); });
        }
        nodes_.push_back({box.centre(), box.size() / 2, {}, first, count});
    };
    add_node(0, static_cast<std::uint32_t>(mesh_.size()));
    // NOLINTNEXTLINE(modernize-loop-convert): the loop adds to the nodes
    for (std::size_t index = 0; index != nodes_.size(); ++index) {
        const Node node = nodes_[index];
        if (node.count > leaf_size) {
            // Water planes are nearly parallel to x, so length counts for less.
            const auto axis =
                longest_axis({node.half_size.x / 8, node.half_size.y, node.half_size.z});
            const std::span<Triangle> triangles = std::span(mesh_).subspan(node.first, node.count);
            const std::uint32_t half = node.count / 2;
            std::ranges::nth_element(
                triangles, triangles.begin() + half, {},
                [axis](const Triangle& t) { return t[0].*axis + t[1].*axis + t[2].*axis; });
            nodes_[index].children = static_cast<std::uint32_t>(nodes_.size());
            add_node(node.first, half);
            add_node(node.first + half, node.count - half);
        }
    }
    for (std::size_t index = nodes_.size(); index-- > 0;) {
        Node& node = nodes_[index];
        if (node.children != 0) {
            node.sums = nodes_[node.children].sums;
            node.sums.add(nodes_[node.children + 1].sums);
        } else {
            for (const Triangle& triangle : std::span(mesh_).subspan(node.first, node.count)) {
                node.sums.add(triangle, box_.centre());
            }
        }
    }
}

Immersion Solid::immerse(const Attitude& attitude, double level) const {
    const Plane water{attitude.up, level};
    const Vec3 origin = box_.centre();
    const Vec3 to_apex = attitude.up * -water.height_of(origin);
    const Vec3 apex = origin + to_apex;
    const double rounding = 1e-12 * (length(box_.size()) + length(origin));

    Sums wet;
    WaterplaneSums plane;
    std::array<std::uint32_t, 64> pending{};
    for (std::size_t count = 1; count > 0;) {
        const Node& node = nodes_[pending[--count]];
        const double height = water.height_of(node.centre);
        if (std::abs(height) > reach(node.half_size, attitude.up) + rounding) {
            if (height < 0) {
                wet.add(node.sums);
            }
        } else if (node.children != 0) {
            pending[count++] = node.children;
            pending[count++] = node.children + 1;
        } else {
            for (const Triangle& triangle : std::span(mesh_).subspan(node.first, node.count)) {
                const ClippedTriangle part = clip(triangle, water.heights_of(triangle));
                part.for_each_triangle([&](const Triangle& piece) { wet.add(piece, origin); });
                if (part.cut) {
                    plane.add(attitude.to_level(part.cut->from - apex),
                              attitude.to_level(part.cut->to - apex));
                }
            }
        }
    }

    // A tetrahedron has the volume A.(c - apex)/3, and its centre at (3 c + apex)/4.
    Immersion immersion{.volume = (wet.flux - dot(wet.area_vector, to_apex)) / 3,
                        .buoyancy_centre = apex,
                        .wetted_area = wet.area,
                        .flotation_centre = apex};
    if (immersion.volume > 0) {
        const Vec3 moment = wet.flux_moment - wet.area_moments[0] * to_apex.x -
                            wet.area_moments[1] * to_apex.y - wet.area_moments[2] * to_apex.z;
        immersion.buoyancy_centre = origin + (moment / immersion.volume + to_apex) / 4;
    }
    if (plane.area > rounding * length(box_.size())) {
        immersion.waterplane_area = plane.area;
        immersion.flotation_centre +=
            (attitude.forward * plane.x + attitude.port * plane.y) / plane.area;
        immersion.transverse_inertia = plane.yy - plane.y * plane.y / plane.area;
        immersion.longitudinal_inertia = plane.xx - plane.x * plane.x / plane.area;
    }
    return immersion;
}

std::array<double, 2> Solid::level_limits(const Attitude& attitude) const {
    const double middle = dot(attitude.up, box_.centre());
    const double half = reach(box_.size() / 2, attitude.up);
    return {middle - half, middle + half};
}

}  // namespace demihull
