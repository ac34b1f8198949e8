#include "geometry/repair/halves.hpp"

#include <algorithm>

#include "geometry/clip.hpp"

namespace demihull {
namespace {

// How much of the profile is open or flat in a plane of constant y: about 1 on the centreplane of
// half a hull.
double cut_share(const Surface& surface, const std::vector<EdgeUse>& rim, double y,
                 double tolerance, double hull_length) {
    const auto on_plane = [&](std::uint32_t point) {
        return std::abs(surface.points[point].y - y) <= tolerance;
    };
    double open = 0;
    for (const EdgeUse& edge : rim) {
        open += on_plane(edge.low) && on_plane(edge.high)
                    ? std::abs(surface.points[edge.low].x - surface.points[edge.high].x)
                    : 0;
    }
    double flat = 0;
    double both_sides = 0;
    for (const Face& face : surface.faces) {
        const double seen = std::abs(area_vector(surface.triangle(face)).y);
        flat += std::ranges::all_of(face, on_plane) ? seen : 0;
        both_sides += seen;
    }
    return std::max(open / hull_length, 2 * flat / both_sides);
}

// The y of the centreplane, if the surface is half a hull.
std::optional<double> cut_plane(const Surface& surface, const Box& box, Halved halved,
                                double tolerance) {
    const auto [near, far] = std::minmax(
        {box.low.y, box.high.y}, [](double a, double b) { return std::abs(a) < std::abs(b); });
    const double width = box.size().y;
    const bool reaches_across = near * far < 0;
    if (halved == Halved::No || (halved == Halved::IfItLooksSo &&
                                 std::abs(near) > (reaches_across ? 0.25 * width : tolerance))) {
        return std::nullopt;
    }
    const std::vector<EdgeUse> rim = Edges(surface.faces).rim();
    const auto share_at = [&](double y) {
        return cut_share(surface, rim, y, tolerance, box.size().x);
    };
    // A half may be trimmed a little wide, or have a whole keel.
    const double at_zero =
        std::max(share_at(0), std::abs(near) < 0.05 * width ? share_at(near) : 0);
    if (halved == Halved::Yes) {
        if (std::abs(near) <= tolerance || (reaches_across && at_zero > 0.6)) {
            return 0;
        }
        return share_at(far) > share_at(near) ? far : near;
    }
    // A closed box with a side on y = 0 is whole, and half a catamaran has only its beams there.
    const bool halved_hull = at_zero > 0.6 && (!rim.empty() || share_at(far) < 0.6);
    const bool lopsided = lopsidedness(surface.mesh()).y > 0.03;
    return (halved_hull && (lopsided || !rim.empty() || at_zero > 0.8)) ||
                   (lopsided && at_zero > 0.01 && std::abs(near) <= tolerance)
               ? std::optional(0.0)
               : std::nullopt;
}

void mirror(Surface& surface, double plane, double tolerance) {
    for (Vec3& point : surface.points) {
        point.y -= plane;
    }
    const auto snap = [&](std::uint32_t point) {
        double& y = surface.points[point].y;
        y = std::abs(y) <= tolerance ? 0 : y;
    };
    std::erase_if(surface.faces, [&](const Face& face) {
        return std::ranges::all_of(face, [&](std::uint32_t point) {
            return std::abs(surface.points[point].y) <= 0.01 * tolerance;
        });
    });
    for (const EdgeUse& edge : Edges(surface.faces).rim()) {
        snap(edge.low);
        snap(edge.high);
    }
    Mesh half = surface.mesh();
    std::erase_if(half,
                  [](const Triangle& t) { return t[0].y == 0 && t[1].y == 0 && t[2].y == 0; });
    surface = Surface::of(with_mirror_image(std::move(half)));
}

}  // namespace

bool mirror_if_halved(Surface& surface, Halved halved, double tolerance) {
    const Box box = bounds({surface.points});
    const std::optional<double> plane = cut_plane(surface, box, halved, tolerance);
    if (!plane) {
        return false;
    }
    // What reaches across the plane would count twice.
    const double side = std::copysign(1.0, box.centre().y - *plane);
    Mesh half = split(surface.mesh(), {{0, 1, 0}, *plane}, 0.01 * tolerance);
    std::erase_if(half, [&](const Triangle& t) { return side * (centroid(t).y - *plane) < 0; });
    surface = Surface::of(half);
    mirror(surface, *plane, tolerance);
    return true;
}

}  // namespace demihull
