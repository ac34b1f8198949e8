#include "geometry/repair/lids.hpp"

#include "geometry/holes.hpp"
#include "geometry/measure.hpp"

namespace demihull {
namespace {

struct Hole {
    Polyline rim;
    Mesh lid;
};

void count_deck_and_ends(LiddedPiece& piece, const Mesh& lid) {
    std::array<Mesh, 2> ends;
    double moment = piece.deck.area * piece.deck.height;
    for (const Triangle& triangle : lid) {
        const Vec3 facing = area_vector(triangle);
        if (facing.z > std::abs(facing.x)) {
            piece.deck.area += length(facing);
            moment += length(facing) * centroid(triangle).z;
        } else {
            piece.end_area += length(facing);
        }
        if (std::abs(facing.x) > 0.9 * length(facing)) {
            ends[facing.x > 0 ? 1 : 0].push_back(triangle);
        }
    }
    piece.deck.height = piece.deck.area > 0 ? moment / piece.deck.area : 0;
    for (std::size_t way = 0; way < 2; ++way) {
        if (!ends[way].empty()) {
            piece.ends[way].push_back(bounds(ends[way]));
        }
    }
}

// The lid must face outwards, and `volume` is that of the whole piece.
void count_hole(LiddedPiece& piece, const Hole& hole, double volume) {
    const double area = surface_area(hole.lid);
    double abeam = 0;
    double downwards = 0;
    for (const Triangle& triangle : hole.lid) {
        const Vec3 facing = area_vector(triangle);
        abeam += std::abs(facing.y);
        downwards += facing.z < -0.9 * length(facing) ? -facing.z : 0;
    }
    piece.lid_area += area;
    piece.side_lid_area += abeam + downwards;
    // No fair surface bulges further than a tenth of a hole's width.
    const Box box = bounds({hole.rim});
    const double width = area / length(box.size());
    const bool small = 0.1 * width * area < 2e-4 * volume;
    if (!small && abeam + downwards < 0.1 * area) {
        count_deck_and_ends(piece, hole.lid);
    } else if (small || hole.rim.size() <= 4) {
        ++piece.small_holes;
    } else if (!piece.leak) {
        piece.leak = box;
        piece.leaks_from_below = downwards > 0.5 * area;
    }
}

}  // namespace

LiddedPiece with_lids(Piece piece) {
    std::vector<Hole> holes;
    const std::size_t given = piece.mesh.size();
    for (Polyline& rim : piece.has_rim ? holes_in(piece.mesh) : std::vector<Polyline>{}) {
        Mesh lid = lid_for(rim);
        piece.mesh.insert(piece.mesh.end(), lid.begin(), lid.end());
        holes.push_back({std::move(rim), std::move(lid)});
    }
    const double volume = enclosed_volume(piece.mesh);
    const auto outwards = [volume](Mesh mesh) {
        return volume < 0 ? inside_out(std::move(mesh)) : std::move(mesh);
    };
    LiddedPiece lidded{.mesh = outwards(std::move(piece.mesh)),
                       .given = given,
                       .turned = volume<0 ? given - piece.turned : piece.turned, .area = piece.area,
                                        .encloses = std::abs(volume)>(holes.empty() ? 1e-9 : 1e-4) *
                                 std::pow(piece.area, 1.5)};
    lidded.box = bounds(lidded.mesh);
    for (Hole& hole : holes) {
        hole.lid = outwards(std::move(hole.lid));
        count_hole(lidded, hole, std::abs(volume));
    }
    return lidded;
}

}  // namespace demihull
