#include "geometry/repair/halves.hpp"

#include <algorithm>

#include "geometry/clip.hpp"
#include "geometry/orientation.hpp"

namespace demihull {
namespace {

class CutFinder {
public:
    CutFinder(const Mesh& mesh, double tolerance)
        : mesh_(&mesh), box_(bounds(mesh)), tolerance_(tolerance) {
        const Surface surface = Surface::of(mesh);
        for (const EdgeUse& edge : Edges(surface.faces).rim()) {
            rim_.push_back({surface.points[edge.low], surface.points[edge.high]});
        }
    }

    CutShares at(double y) const {
        const auto on_plane = [&](const Vec3& point) {
            return std::abs(point.y - y) <= tolerance_;
        };
        CutShares shares;
        Box opening;
        for (const auto& [from, to] : rim_) {
            if (on_plane(from) && on_plane(to)) {
                const double share = std::abs(to.x - from.x) / box_.size().x;
                opening.include(from);
                opening.include(to);
                shares.open += share;
                shares.open_side += share * (box_.high.z - (from.z + to.z) / 2) / box_.size().z;
            }
        }
        shares.open_side *= shares.open > 0 ? opening.size().z / box_.size().z : 0;
        double both_sides = 0;
        for (const Triangle& triangle : *mesh_) {
            const double seen = std::abs(area_vector(triangle).y);
            shares.flat += std::ranges::all_of(triangle, on_plane) ? seen : 0;
            both_sides += seen;
        }
        shares.flat *= 2 / both_sides;
        return shares;
    }

    // Returns the plane of a surface that is known to be a half.
    double stated() const {
        if (near() * far() < 0 && at_zero() > 0.6) {
            return 0;
        }
        // The sheer of an open boat is a rim too, but the keel line is lower.
        const auto evidence = [this](double y) {
            const CutShares shares = at(y);
            // A flat side with nothing opposite it, whose share is 2, is the outside of the half.
            return 4 * shares.open_side + (shares.flat < 1.5 ? shares.flat : 0) + 0.1 * shares.open;
        };
        const bool on_zero = std::abs(near()) <= tolerance_;
        if (evidence(far()) > evidence(near()) + (on_zero ? 0.5 : 1e-6)) {
            return far();
        }
        return on_zero ? 0 : near();
    }

    // Returns the plane of a surface that is not symmetric, if it looks like a half.
    std::optional<double> guessed() const {
        const bool on_zero = std::abs(near()) <= tolerance_;
        const bool just_across = near() * far() < 0 && std::abs(near()) <= 0.25 * box_.size().y;
        // No hull is open along its keel at the side of its box, wherever that lies.
        for (const double y : {near(), far()}) {
            if (const CutShares shares = at(y); shares.open > 0.8 && shares.open_side > 0.4) {
                return y == near() && (on_zero || just_across) ? 0 : y;
            }
        }
        if (!on_zero && !just_across) {
            return std::nullopt;
        }
        // Half a catamaran has only its beams on the centreplane.
        const double share = at_zero();
        const bool lopsided = lopsidedness(*mesh_).y > 0.03;
        const bool half_hull = share > 0.6 && (lopsided || !rim_.empty() || share > 0.8);
        return half_hull || (lopsided && share > 0.01 && on_zero) ? std::optional(0.0)
                                                                  : std::nullopt;
    }

private:
    // These return the y of the side of the box that is nearer to y = 0, and of the side that is
    // further from it.
    double near() const { return box_.centre().y > 0 ? box_.low.y : box_.high.y; }
    double far() const { return box_.centre().y > 0 ? box_.high.y : box_.low.y; }

    // A half may be trimmed a little wide, or have a whole keel.
    double at_zero() const {
        return std::max(at(0).most(),
                        std::abs(near()) < 0.05 * box_.size().y ? at(near()).most() : 0);
    }

    const Mesh* mesh_;
    Box box_;
    double tolerance_;
    std::vector<Edge> rim_;
};

}  // namespace

CutShares cut_shares(const Mesh& mesh, double y, double tolerance) {
    return CutFinder(mesh, tolerance).at(y);
}

std::optional<Cut> find_cut(const Mesh& mesh, Halved halved, double tolerance) {
    if (mesh.empty() || halved == Halved::No ||
        (halved != Halved::Yes && asymmetry(mesh).y < slight_asymmetry)) {
        return std::nullopt;
    }
    const CutFinder finder(mesh, tolerance);
    const std::optional<double> y = halved == Halved::Yes ? finder.stated() : finder.guessed();
    return y ? std::optional(Cut{*y, std::copysign(1.0, bounds(mesh).centre().y - *y)})
             : std::nullopt;
}

std::vector<Piece> completed(const Piece& half, const Cut& cut, double tolerance) {
    // Triangles beyond the plane would count twice, and triangles in it would make an inner wall.
    Mesh own = translated(split(half.mesh, {{0, 1, 0}, cut.y}, 0.01 * tolerance), {0, -cut.y, 0});
    std::erase_if(own, [&](const Triangle& triangle) {
        return std::ranges::all_of(
            triangle, [&](const Vec3& corner) { return cut.side * corner.y <= 0.01 * tolerance; });
    });
    Surface surface = Surface::of(own);
    for (const EdgeUse& edge : Edges(surface.faces).rim()) {
        for (const std::uint32_t point : {edge.low, edge.high}) {
            double& y = surface.points[point].y;
            y = std::abs(y) <= tolerance ? 0 : y;
        }
    }
    own = surface.mesh();
    std::erase_if(own, [](const Triangle& t) { return t[0].y == 0 && t[1].y == 0 && t[2].y == 0; });
    surface = Surface::of(with_mirror_image(std::move(own)));
    std::vector<Piece> pieces = pieces_of(surface, Edges(surface.faces));
    for (Piece& piece : pieces) {
        piece.turned =
            std::min(half.turned * piece.mesh.size() / half.mesh.size(), piece.mesh.size());
    }
    return pieces;
}

}  // namespace demihull
