#include "geometry/measure.hpp"

namespace demihull {

double section_area(const Mesh& hull, double x, double z) {
    return section_area(slice(hull, station_plane(x)), z);
}

double section_area(const std::vector<Polyline>& section, double z) {
    double area = 0;
    for (const Polyline& loop : section) {
        for (std::size_t i = 1; i < loop.size(); ++i) {
            const Vec3& from = loop[i - 1];
            const Vec3& to = loop[i];
            if (from.z < z || to.z < z) {
                const auto wet_y = [&](const Vec3& end) {
                    return end.z <= z ? end.y
                                      : std::lerp(from.y, to.y, (z - from.z) / (to.z - from.z));
                };
                area += (wet_y(from) + wet_y(to)) / 2 * (std::min(to.z, z) - std::min(from.z, z));
            }
        }
    }
    return area;
}

double surface_area(const Mesh& mesh) {
    double area = 0;
    for (const Triangle& triangle : mesh) {
        area += length(area_vector(triangle));
    }
    return area;
}

namespace {

// Visits the triangles that make up the part of a surface below a plane.
template <class Visit>
void for_each_below(const Mesh& hull, const Plane& plane, Visit visit) {
    for (const Triangle& triangle : hull) {
        const std::array<double, 3> heights = plane.heights_of(triangle);
        if (std::ranges::max(heights) < 0) {
            visit(triangle);
        } else if (std::ranges::min(heights) < 0) {
            clip(triangle, heights).for_each_triangle(visit);
        }
    }
}

}  // namespace

SideProfile side_profile(const Mesh& hull, const Plane& water) {
    double both_sides = 0;
    double moment = 0;
    for_each_below(hull, water.reversed(), [&](const Triangle& dry) {
        const double area = std::abs(area_vector(dry).y);
        both_sides += area;
        moment += area * water.height_of(centroid(dry));
    });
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
    for_each_below(hull, water, [&box](const Triangle& wet) {
        for (const Vec3& corner : wet) {
            box.include(corner);
        }
    });
    return box;
}

}  // namespace demihull
