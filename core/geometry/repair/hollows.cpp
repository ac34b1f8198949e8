#include "geometry/repair/hollows.hpp"

#include "geometry/holes.hpp"
#include "geometry/repair/pieces.hpp"

namespace demihull {
namespace {

// Finds the triangles that a station cuts without visiting them all.
class StationIndex {
public:
    explicit StationIndex(const Mesh& hull)
        : box_(bounds(hull)),
          buckets_(1 + static_cast<std::size_t>(std::sqrt(static_cast<double>(hull.size())))) {
        for (const Triangle& triangle : hull) {
            const auto [low, high] = std::minmax({triangle[0].x, triangle[1].x, triangle[2].x});
            for (std::size_t bucket = bucket_of(low); bucket <= bucket_of(high); ++bucket) {
                buckets_[bucket].push_back(&triangle);
            }
        }
    }

    // Returns whether the hull lies below the point and to both sides of it, so that water there
    // could not run off athwartships.
    bool holds_water_at(const Vec3& point) const {
        bool below = false;
        bool to_port = false;
        bool to_starboard = false;
        const Plane station = station_plane(point.x);
        for (const Triangle* triangle : buckets_[bucket_of(point.x)]) {
            const std::optional<Edge> cut = clip(*triangle, station.heights_of(*triangle)).cut;
            if (!cut) {
                continue;
            }
            const Vec3 from = cut->from - point;
            const Vec3 to = cut->to - point;
            if ((from.y < 0) != (to.y < 0)) {
                below = below || std::lerp(from.z, to.z, from.y / (from.y - to.y)) < 0;
            }
            if ((from.z < 0) != (to.z < 0)) {
                (std::lerp(from.y, to.y, from.z / (from.z - to.z)) > 0 ? to_port : to_starboard) =
                    true;
            }
        }
        return below && to_port && to_starboard;
    }

private:
    std::size_t bucket_of(double x) const {
        const auto count = static_cast<double>(buckets_.size());
        return static_cast<std::size_t>(
            std::clamp((x - box_.low.x) / box_.size().x * count, 0.0, count - 1));
    }

    Box box_;
    std::vector<std::vector<const Triangle*>> buckets_;
};

}  // namespace

std::vector<Mesh> decked_over(const Mesh& hull) {
    const StationIndex index(hull);
    const double hair = 1e-5 * length(bounds(hull).size());
    Mesh outside = hull;
    std::erase_if(outside, [&](const Triangle& triangle) {
        const Vec3 area = area_vector(triangle);
        return length(area) > 0 &&
               index.holds_water_at(centroid(triangle) + area * (hair / length(area)));
    });
    if (outside.size() == hull.size()) {
        return {hull};
    }
    const Surface surface = Surface::of(outside);
    std::vector<Mesh> bodies;
    for (Piece& piece : pieces_of(surface, Edges(surface.faces))) {
        if (Mesh body = closed(std::move(piece.mesh));
            enclosed_volume(body) > 1e-4 * std::pow(piece.area, 1.5)) {
            bodies.push_back(std::move(body));
        }
    }
    return bodies;
}

Mesh with_topsides(const Mesh& hull, double height, double tolerance) {
    const double level = bounds(hull).high.z - tolerance;
    Mesh raised;
    Mesh top;
    for (const Triangle& triangle : hull) {
        (std::ranges::min(triangle, {}, &Vec3::z).z >= level ? top : raised).push_back(triangle);
    }
    const Vec3 up{0, 0, height};
    for (const auto& [from, to] : open_edges(top)) {
        add_triangle(raised, from, to, to + up);
        add_triangle(raised, from, to + up, from + up);
    }
    top = translated(std::move(top), up);
    raised.insert(raised.end(), top.begin(), top.end());
    return raised;
}

}  // namespace demihull
