#include "geometry/repair/bulwarks.hpp"

#include "geometry/holes.hpp"
#include "numerics/solvers.hpp"

namespace demihull {
namespace {

// A floor that is lower than this share of the depth is inside an open boat.
constexpr double lowest_deck = 0.25;

struct PatchShape {
    Box box;
    double plan_area = 0;
    bool has_free_edge = false;
    double joined_length = 0;    // The length of the level edges where three or more faces meet.
    double standing_length = 0;  // The length of the edges on which the patch stands on a deck.
    double deck_area = 0;        // The plan area of the deck that the patch stands on.
    double hull_bottom = Box::far;
};

double upward_share(const Triangle& triangle) {
    const Vec3 area = area_vector(triangle);
    return std::abs(area.z) / length(area);
}

void measure_junction(const Surface& surface, const Patches& patches, std::span<const EdgeUse> uses,
                      std::vector<PatchShape>& shapes) {
    const Vec3& from = surface.points[uses[0].low];
    const Vec3 along = surface.points[uses[0].high] - from;
    if (std::abs(along.z) > 0.5 * length(along)) {
        return;
    }
    double deck_area = 0;
    double bottom = Box::far;
    for (const EdgeUse& use : uses) {
        const PatchShape& shape = shapes[patches.of_face[use.face]];
        bottom = std::min(bottom, shape.box.low.z);
        if (upward_share(surface.triangle(surface.faces[use.face])) > 0.9) {
            deck_area = std::max(deck_area, shape.plan_area);
        }
    }
    for (const EdgeUse& use : uses) {
        const Triangle triangle = surface.triangle(surface.faces[use.face]);
        const Vec3 away = centroid(triangle) - from;
        const double rise = away.z - along.z * dot(away, along) / dot(along, along);
        PatchShape& shape = shapes[patches.of_face[use.face]];
        shape.joined_length += length(along);
        if (deck_area > 0 && rise > 0 && upward_share(triangle) < 0.9) {
            shape.standing_length += length(along);
            shape.deck_area = std::max(shape.deck_area, deck_area);
            shape.hull_bottom = std::min(shape.hull_bottom, bottom);
        }
    }
}

bool is_bulwark(const PatchShape& shape) {
    return shape.has_free_edge && shape.standing_length > 0.8 * shape.joined_length &&
           shape.plan_area < 0.4 * shape.deck_area &&
           shape.box.low.z > std::lerp(shape.hull_bottom, shape.box.high.z, lowest_deck);
}

}  // namespace

std::vector<Mesh> take_bulwarks(Surface& surface) {
    const Edges edges(surface.faces);
    const Patches patches = patches_of(surface.faces.size(), edges);
    std::vector<PatchShape> shapes(patches.count);
    for (std::size_t face = 0; face < surface.faces.size(); ++face) {
        const Triangle triangle = surface.triangle(surface.faces[face]);
        PatchShape& shape = shapes[patches.of_face[face]];
        shape.plan_area += std::abs(area_vector(triangle).z);
        for (const Vec3& corner : triangle) {
            shape.box.include(corner);
        }
    }
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
        if (const std::span<const EdgeUse> uses = edges[edge]; uses.size() == 1) {
            shapes[patches.of_face[uses[0].face]].has_free_edge = true;
        } else if (uses.size() > 2) {
            measure_junction(surface, patches, uses, shapes);
        }
    }
    return take_patches(surface, patches,
                        [&](std::size_t patch) { return is_bulwark(shapes[patch]); });
}

bool is_deck_of(const Mesh& sheet, const Box& hull, const DeckLid& lid) {
    double area = 0;
    double moment = 0;
    for (const Triangle& triangle : sheet) {
        const double own = upward_share(triangle) > 0.9 ? std::abs(area_vector(triangle).z) : 0;
        area += own;
        moment += own * centroid(triangle).z;
    }
    return lid.area > 0 && area > 0.5 * lid.area && hull.meets(bounds(sheet)) &&
           moment / area > std::lerp(hull.low.z, lid.height, lowest_deck) &&
           moment / area < std::lerp(hull.low.z, lid.height, 0.98);
}

DeckedHull cut_at_deck(Mesh hull, const Mesh& deck) {
    const Box box = bounds(deck);
    const double inset = 1e-4 * box.size().x;
    std::vector<double> stations;
    std::vector<double> heights;
    for (const double x : evenly_spaced(box.low.x + inset, box.high.x - inset, 21)) {
        if (const std::vector<Polyline> section = slice(deck, station_plane(x)); !section.empty()) {
            stations.push_back(x);
            heights.push_back(bounds(section).low.z);
            hull = split(hull, station_plane(x), 0.1 * inset);
        }
    }
    const auto above_deck = [&](const Vec3& point) {
        const auto after = static_cast<std::size_t>(std::ranges::upper_bound(stations, point.x) -
                                                    stations.begin());
        if (after == 0 || after == stations.size()) {
            return point.z - (after == 0 ? heights.front() : heights.back());
        }
        const double share =
            (point.x - stations[after - 1]) / (stations[after] - stations[after - 1]);
        return point.z - std::lerp(heights[after - 1], heights[after], share);
    };
    DeckedHull cut;
    const auto adding_to = [](Mesh& mesh) {
        return [&mesh](const Triangle& piece) { add_triangle(mesh, piece[0], piece[1], piece[2]); };
    };
    for (const Triangle& t : hull) {
        const std::array own = {above_deck(t[0]), above_deck(t[1]), above_deck(t[2])};
        clip(t, own).for_each_triangle(adding_to(cut.hull));
        clip(t, {-own[0], -own[1], -own[2]}).for_each_triangle(adding_to(cut.bulwark));
    }
    cut.hull = closed(std::move(cut.hull));
    return cut;
}

}  // namespace demihull
