#include "geometry/measure.hpp"

namespace demihull {

double section_area(const Mesh& hull, double x, double z) {
    return section_area(slice(hull, station_plane(x)), z);
}

double section_area(const std::vector<Polyline>& section, double z) {
    double area = 0;
    for (const Polyline& loop : section) {
        for (const Polyline& wet : parts_below(loop, level_plane(z))) {
            for (std::size_t i = 1; i < wet.size(); ++i) {
                area += (wet[i - 1].y + wet[i].y) / 2 * (wet[i].z - wet[i - 1].z);
            }
        }
    }
    return area;
}

SideProfile side_profile(const Mesh& hull, const Plane& water) {
    const Plane air = water.reversed();
    double both_sides = 0;
    double moment = 0;
    for (const Triangle& triangle : hull) {
        clip(triangle, air.heights_of(triangle)).for_each_triangle([&](const Triangle& dry) {
            const double area = std::abs(area_vector(dry).y);
            both_sides += area;
            moment += area * water.height_of(centroid(dry));
        });
    }
    return {both_sides / 2, both_sides > 0 ? moment / both_sides : 0};
}

double plan_area(const Mesh& hull) {
    double area = 0;
    for (const Triangle& triangle : hull) {
        area += std::max(area_vector(triangle).z, 0.0);
    }
    return area;
}

Box immersed_bounds(const Mesh& hull, const Plane& water) {
    Box box;
    for (const Triangle& triangle : hull) {
        const ClippedTriangle wet = clip(triangle, water.heights_of(triangle));
        for (std::size_t i = 0; i < wet.corner_count; ++i) {
            box.include(wet.corners[i]);
        }
    }
    return box;
}

}  // namespace demihull
