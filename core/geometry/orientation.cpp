#include "geometry/orientation.hpp"

#include "geometry/measure.hpp"

namespace demihull {

Vec3 asymmetry(const Mesh& mesh) {
    const Box box = bounds(mesh);
    const Vec3 size = box.size() + Vec3{1, 1, 1} * (1e-12 * length(box.size()));
    Vec3 first;
    Vec3 products;  // These are the products yz, zx and xy.
    double weight = 0;
    for (const Triangle& triangle : mesh) {
        const double area = length(area_vector(triangle));
        // The middles of the edges integrate a quadratic exactly.
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const Vec3 at = (triangle[corner] + triangle[(corner + 1) % 3]) / 2 - box.centre();
            first += at * area;
            products += Vec3{at.y * at.z, at.z * at.x, at.x * at.y} * area;
        }
        weight += 3 * area;
    }
    const double yz = 2 * std::abs(products.x) / (size.y * size.z);
    const double zx = 2 * std::abs(products.y) / (size.z * size.x);
    const double xy = 2 * std::abs(products.z) / (size.x * size.y);
    return Vec3{std::max({std::abs(first.x) / size.x, zx, xy}),
                std::max({std::abs(first.y) / size.y, xy, yz}),
                std::max({std::abs(first.z) / size.z, yz, zx})} /
           weight;
}

double bow_to_stern_breadth(const Mesh& hull) {
    const Box box = bounds(hull);
    const auto mean_breadth = [&](double share) {
        const std::vector<Polyline> section =
            slice(hull, station_plane(std::lerp(box.low.x, box.high.x, share)));
        const double height = bounds(section).size().z;
        return height > 0 ? section_area(section, box.high.z + 1) / height : 0;
    };
    const double least = 1e-6 * box.size().y;
    return (mean_breadth(0.979) + mean_breadth(0.949) + least) /
           (mean_breadth(0.021) + mean_breadth(0.051) + least);
}

bool looks_upside_down(const Mesh& hull) {
    double sides = 0;
    double facing_up = 0;
    double facing_down = 0;
    for (const Triangle& triangle : hull) {
        const Vec3 area = area_vector(triangle);
        const double seen = std::abs(area.y);
        sides += seen;
        facing_up += area.z > 0.05 * seen ? std::min(seen, 3 * area.z) : 0;
        facing_down += area.z < -0.05 * seen ? std::min(seen, -3 * area.z) : 0;
    }
    return facing_up > 2 * facing_down && facing_up > 0.08 * sides;
}

}  // namespace demihull
