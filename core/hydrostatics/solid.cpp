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

// The tetrahedra from wet triangles to an apex on the water, which is the origin.
struct WetSums {
    double area = 0;
    double volume = 0;
    Vec3 moment;  // four times
    WaterplaneSums plane;

    // `size` is the whole triangle's area, and `cone` the volume of its tetrahedron.
    void add_wet_part(const Triangle& corners, double size, double cone, const Attitude& attitude) {
        const std::array<double, 3> heights = Plane{attitude.up, 0}.heights_of(corners);
        const std::array<bool, 3> wet = {heights[0] < 0, heights[1] < 0, heights[2] < 0};
        const int wet_corners = int{wet[0]} + int{wet[1]} + int{wet[2]};
        const auto add_share = [&](double share, const Vec3& corner_sum) {
            area += share * size;
            volume += share * cone;
            moment += corner_sum * (share * cone);
        };
        if (wet_corners >= 2) {
            add_share(1, corners[0] + corners[1] + corners[2]);
        }
        if (wet_corners == 0 || wet_corners == 3) {
            return;
        }

        // The water cuts off one corner, which is all that is wet or all that is dry.
        const bool tip_is_wet = wet_corners == 1;
        const std::size_t tip = std::ranges::find(wet, tip_is_wet) - wet.begin();
        const std::size_t next = (tip + 1) % 3;
        const std::size_t last = (tip + 2) % 3;
        const double to_next = heights[tip] / (heights[tip] - heights[next]);
        const double to_last = heights[tip] / (heights[tip] - heights[last]);
        const Vec3 a = corners[tip] + (corners[next] - corners[tip]) * to_next;
        const Vec3 b = corners[tip] + (corners[last] - corners[tip]) * to_last;
        add_share((tip_is_wet ? 1 : -1) * to_next * to_last, corners[tip] + a + b);
        plane.add(attitude.to_level(tip_is_wet ? b : a), attitude.to_level(tip_is_wet ? a : b));
    }
};

}  // namespace

Attitude Attitude::of(double heel, double trim, double axis) {
    const Vec3 along{std::cos(axis), std::sin(axis), 0};
    const Vec3 untrimmed_up{-along.y * std::sin(heel), along.x * std::sin(heel), std::cos(heel)};
    return {.forward = along * std::cos(trim) + untrimmed_up * std::sin(trim),
            .port = cross(untrimmed_up, along),
            .up = untrimmed_up * std::cos(trim) - along * std::sin(trim)};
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

Solid::Solid(Mesh surface, bool symmetric)
    : mesh_(std::move(surface)),
      box_(bounds(mesh_)),
      volume_(enclosed_volume(mesh_)),
      symmetric_(symmetric) {
    build_tree();
    facets_.reserve(mesh_.size());
    for (const Triangle& triangle : mesh_) {
        facets_.push_back({area_vector(triangle), length(area_vector(triangle))});
    }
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
    WetSums cut;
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
            for (std::uint32_t i = node.first; i < node.first + node.count; ++i) {
                const Triangle corners{mesh_[i][0] - apex, mesh_[i][1] - apex, mesh_[i][2] - apex};
                cut.add_wet_part(corners, facets_[i].area,
                                 dot(facets_[i].area_vector, corners[0]) / 3, attitude);
            }
        }
    }

    // A tetrahedron has the volume A.(c - apex)/3, and its centre at (3 c + apex)/4.
    const double stored_volume = (wet.flux - dot(wet.area_vector, to_apex)) / 3;
    Immersion immersion{.volume = stored_volume + cut.volume,
                        .buoyancy_centre = apex,
                        .wetted_area = wet.area + cut.area,
                        .flotation_centre = apex};
    if (immersion.volume > 0) {
        const Vec3 stored_moment = wet.flux_moment - wet.area_moments[0] * to_apex.x -
                                   wet.area_moments[1] * to_apex.y -
                                   wet.area_moments[2] * to_apex.z - to_apex * (3 * stored_volume);
        immersion.buoyancy_centre += (stored_moment + cut.moment) / (4 * immersion.volume);
    }
    const WaterplaneSums& plane = cut.plane;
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
