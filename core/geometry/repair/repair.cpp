#include "geometry/repair/repair.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "demihull/error.hpp"
#include "formats/limits.hpp"
#include "geometry/boolean/combine.hpp"
#include "geometry/holes.hpp"
#include "geometry/repair/seams.hpp"

namespace demihull {
namespace {

// Of the length: 5 mm on a boat of 10 m.
constexpr double widest_crack = 5e-4;

double area_of(const Mesh& mesh) {
    double area = 0;
    for (const Triangle& triangle : mesh) {
        area += length(area_vector(triangle));
    }
    return area;
}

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
    if (halved == Halved::No || (halved == Halved::IfItLooksSo && std::abs(near) > tolerance)) {
        return std::nullopt;
    }
    const std::vector<EdgeUse> rim = Edges(surface.faces).rim();
    const double near_share = cut_share(surface, rim, near, tolerance, box.size().x);
    const double far_share = cut_share(surface, rim, far, tolerance, box.size().x);
    if (halved == Halved::Yes) {
        return std::abs(near) > tolerance && far_share > near_share ? far : near;
    }
    // A closed box with a side on y = 0 is whole.
    return near_share > 0.8 && (!rim.empty() || far_share < 0.8) ? std::optional(near)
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

// Closes the pieces of a surface one by one, and keeps count.
class Closer {
public:
    explicit Closer(double whole_area) : whole_area_(whole_area) {}

    // `turned` of its triangles were turned over to make them agree.
    void add(Mesh piece, std::size_t turned, bool has_rim) {
        const std::size_t given = piece.size();
        const double area = area_of(piece);
        std::vector<Hole> holes;
        for (Polyline& rim : has_rim ? holes_in(piece) : std::vector<Polyline>{}) {
            Mesh lid = lid_for(rim);
            piece.insert(piece.end(), lid.begin(), lid.end());
            holes.push_back({std::move(rim), std::move(lid)});
        }
        const double volume = enclosed_volume(piece);
        const auto leak = std::ranges::find_if(
            holes, [&](const Hole& hole) { return kind_of(hole, volume) == Kind::Leak; });
        const bool stray = area < 0.01 * whole_area_;
        if (std::abs(volume) <= (holes.empty() ? 1e-9 : 1e-4) * std::pow(area, 1.5) ||
            (stray && leak != holes.end())) {
            ++sheets_;
            if (leak != holes.end() || stray) {
                stray_area_ += area;
                stray_place_ = bounds(piece).centre();
            }
            return;
        }
        if (leak != holes.end()) {
            const Box box = bounds({leak->rim});
            throw InputError(fmt::format(
                "the surface is not closed: it leaks through a hole from x = {:.4g} to {:.4g}, y = "
                "{:.4g} to {:.4g} and z = {:.4g} to {:.4g} m. That is neither a deck nor a "
                "transom, and is too large to fill without guessing at the shape",
                box.low.x, box.high.x, box.low.y, box.high.y, box.low.z, box.high.z));
        }
        for (const Hole& hole : holes) {
            count(hole, volume);
        }
        turned_ += volume < 0 ? given - turned : turned;
        parts_.push_back(volume < 0 ? inside_out(std::move(piece)) : std::move(piece));
    }

    Mesh finish(std::vector<std::string>& notes) {
        if (stray_area_ > 0.05 * whole_area_) {
            throw InputError(fmt::format(
                "the surface is not closed: {:.0f} % of it is in loose pieces with wide gaps "
                "between them, one at x = {:.4g}, y = {:.4g}, z = {:.4g} m",
                100 * stray_area_ / whole_area_, stray_place_.x, stray_place_.y, stray_place_.z));
        }
        if (parts_.empty()) {
            throw InputError("the surface encloses no volume");
        }
        const auto note = [&notes](bool needed, std::string text) {
            if (needed) {
                notes.push_back(std::move(text));
            }
        };
        note(turned_ > 0,
             fmt::format("Triangles that faced inwards were turned round: {}.", turned_));
        note(sheets_ > 0,
             fmt::format("Loose sheets that enclose nothing were left out: {}.", sheets_));
        note(small_holes_ > 0, fmt::format("Small holes were filled: {}.", small_holes_));
        note(deck_area_ > 0.001 * end_area_,
             fmt::format("The hull was open from above, and {:.3g} m² of deck were added. "
                         "Stability at large angles depends on that deck.",
                         deck_area_));
        note(end_area_ > 0.001 * deck_area_,
             fmt::format("The hull was open at an end, and {:.3g} m² of flat transom were added. "
                         "Stability at large angles depends on it.",
                         end_area_));
        return united(std::move(parts_), notes);
    }

private:
    struct Hole {
        Polyline rim;
        Mesh lid;
    };
    enum class Kind : std::uint8_t { Small, DeckOrEnd, Leak };

    // `volume` is negative while the piece is inside out.
    static Kind kind_of(const Hole& hole, double volume) {
        const double area = area_of(hole.lid);
        double astray = 0;
        for (const Triangle& triangle : hole.lid) {
            const Vec3 facing = area_vector(triangle) * std::copysign(1.0, volume);
            astray += std::abs(facing.y) + (facing.z < -0.9 * length(facing) ? -facing.z : 0);
        }
        // No fair surface bulges further than a tenth of a hole's width.
        const double width = area / length(bounds({hole.rim}).size());
        if (0.1 * width * area < 2e-4 * std::abs(volume)) {
            return Kind::Small;
        }
        if (astray < 0.1 * area) {
            return Kind::DeckOrEnd;
        }
        return hole.rim.size() <= 4 ? Kind::Small : Kind::Leak;
    }

    void count(const Hole& hole, double volume) {
        if (kind_of(hole, volume) == Kind::Small) {
            ++small_holes_;
            return;
        }
        for (const Triangle& triangle : hole.lid) {
            const Vec3 facing = area_vector(triangle) * std::copysign(1.0, volume);
            (facing.z > std::abs(facing.x) ? deck_area_ : end_area_) += length(facing);
        }
    }

    double whole_area_;
    std::vector<Mesh> parts_;
    std::size_t turned_ = 0;
    std::size_t sheets_ = 0;
    std::size_t small_holes_ = 0;
    double stray_area_ = 0;
    Vec3 stray_place_;
    double deck_area_ = 0;
    double end_area_ = 0;
};

void mend_seams(Surface& surface, double tolerance, std::vector<std::string>& notes) {
    if (const std::size_t repeats = surface.drop_repeats(); repeats > 0) {
        notes.push_back(
            fmt::format("Duplicate or degenerate triangles were left out: {}.", repeats));
    }
    if (close_cracks(surface, tolerance)) {
        notes.push_back(
            fmt::format("Cracks narrower than {:.2g} mm were closed.", 1000 * tolerance));
    }
    if (const std::size_t sheets = drop_attached_sheets(surface); sheets > 0) {
        notes.push_back(fmt::format("Inner walls or flaps were left out: {}.", sheets));
    }
}

}  // namespace

Mesh united(std::vector<Mesh> parts, std::vector<std::string>& notes) {
    if (parts.size() == 1) {
        return std::move(parts.front());
    }
    check_limit(parts.size(), most_parts, "separate parts");
    std::vector<Box> boxes(parts.size());
    std::ranges::transform(parts, boxes.begin(), [](const Mesh& part) { return bounds(part); });
    Mesh whole;
    std::vector<Mesh> close;
    double sum = 0;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        if (std::ranges::count_if(boxes, [&](const Box& box) { return box.meets(boxes[index]); }) >
            1) {
            sum += enclosed_volume(parts[index]);
            close.push_back(std::move(parts[index]));
        } else {
            whole.insert(whole.end(), parts[index].begin(), parts[index].end());
        }
    }
    if (!close.empty()) {
        const Mesh joined = combined(close);
        if (const double shared = sum - enclosed_volume(joined); shared > 1e-9 * sum) {
            notes.push_back(fmt::format(
                "{} overlapping parts were joined, so that the {:.3g} m³ they share counts once.",
                close.size(), shared));
        }
        whole.insert(whole.end(), joined.begin(), joined.end());
    }
    return whole;
}

Repaired repaired(const Mesh& mesh, Halved halved) {
    const Box box = bounds(mesh);
    const double tolerance = widest_crack * length(box.size());
    Repaired result;
    Surface surface = Surface::of(mesh);
    Edges edges(surface.faces);
    const bool faulty = !edges.paired();
    if (faulty) {
        mend_seams(surface, tolerance, result.notes);
    }
    if (const std::optional<double> plane = cut_plane(surface, box, halved, tolerance)) {
        mirror(surface, *plane, tolerance);
        result.mirrored = true;
        result.notes.emplace_back("The file holds one side only, which was mirrored.");
    }
    if (faulty || result.mirrored) {
        edges = Edges(surface.faces);
    }

    const Patches patches = patches_of(surface.faces.size(), edges);
    std::vector<Mesh> pieces(patches.count);
    std::vector<std::size_t> turned(patches.count);
    std::vector<bool> has_rim(patches.count);
    for (std::size_t edge = 0; edge < edges.size(); ++edge) {
        const std::span<const EdgeUse> uses = edges[edge];
        const auto rises = [&](const EdgeUse& use) {
            return use.rising != patches.reversed[use.face];
        };
        for (const EdgeUse& use :
             uses.size() == 2 && rises(uses[0]) != rises(uses[1]) ? uses.first(0) : uses) {
            has_rim[patches.of_face[use.face]] = true;
        }
    }
    double area = 0;
    for (std::size_t face = 0; face < surface.faces.size(); ++face) {
        const auto [a, b, c] = surface.triangle(surface.faces[face]);
        const bool reversed = patches.reversed[face];
        add_triangle(pieces[patches.of_face[face]], a, reversed ? c : b, reversed ? b : c);
        turned[patches.of_face[face]] += reversed ? 1 : 0;
        area += surface.area(surface.faces[face]);
    }
    Closer closer(area);
    for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
        closer.add(std::move(pieces[piece]), turned[piece], has_rim[piece]);
    }
    result.mesh = closer.finish(result.notes);
    return result;
}

}  // namespace demihull
