#include "geometry/repair/repair.hpp"

#include <algorithm>

#include "demihull/error.hpp"
#include "formats/limits.hpp"
#include "geometry/boolean/combine.hpp"
#include "geometry/holes.hpp"
#include "geometry/repair/halves.hpp"
#include "geometry/repair/seams.hpp"
#include "text/phrase.hpp"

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
                strays_.emplace_back(bounds(piece).centre(), area);
            }
            return;
        }
        if (leak != holes.end()) {
            const Box box = bounds({leak->rim});
            throw InputError(phrase(
                "the surface is not closed: it leaks through a hole from x = {:.4g} to {:.4g}, y = "
                "{:.4g} to {:.4g} and z = {:.4g} to {:.4g} m. That is neither a deck nor a "
                "transom, and is too large to fill without guessing at the shape. If this is half "
                "a hull, or z is not up, give file_holds or file_axes",
                box.low.x, box.high.x, box.low.y, box.high.y, box.low.z, box.high.z));
        }
        for (const Hole& hole : holes) {
            count(hole, volume);
        }
        if (holes.empty()) {
            sound_.include(bounds(piece).low);
            sound_.include(bounds(piece).high);
            sound_area_ += area;
        }
        turned_ += volume < 0 ? given - turned : turned;
        parts_.push_back(volume < 0 ? inside_out(std::move(piece)) : std::move(piece));
    }

    Mesh finish(std::vector<std::string>& notes) {
        check_strays();
        check_ends();
        if (parts_.empty()) {
            throw InputError("the surface encloses no volume");
        }
        const auto note = [&notes](bool needed, std::string text) {
            if (needed) {
                notes.push_back(std::move(text));
            }
        };
        note(turned_ > 0, phrase("Triangles that faced inwards were turned round: {}.", turned_));
        note(sheets_ > 0, phrase("Loose sheets that enclose nothing were left out: {}.", sheets_));
        note(small_holes_ > 0, phrase("Small holes were filled: {}.", small_holes_));
        note(deck_area_ > 0.001 * end_area_,
             phrase("The hull was open from above, and {:.3g} m² of deck were added. "
                    "Stability at large angles depends on that deck.",
                    deck_area_));
        note(end_area_ > 0.001 * deck_area_,
             phrase("The hull was open at an end, and {:.3g} m² of flat transom were added. "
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

    // Scraps about a hull that is closed without them are repeats of its faces.
    void check_strays() const {
        const Vec3 margin = Vec3{1, 1, 1} * (widest_crack * length(sound_.size()));
        double area = 0;
        Vec3 place;
        for (const auto& [centre, own] : strays_) {
            if (sound_area_ < 0.4 * whole_area_ ||
                !sound_.meets({centre - margin, centre + margin})) {
                area += own;
                place = centre;
            }
        }
        if (area > 0.05 * whole_area_) {
            throw InputError(
                phrase("the surface is not closed: {:.0f} % of it is in loose pieces with "
                       "wide gaps between them, one at x = {:.4g}, y = {:.4g}, z = {:.4g} m",
                       100 * area / whole_area_, place.x, place.y, place.z));
        }
    }

    // Like ends that face each other are no transoms.
    void check_ends() const {
        check_limit(ends_[0].size() + ends_[1].size(), 2 * most_parts, "open ends");
        for (const Box& before : ends_[1]) {
            for (const Box& after : ends_[0]) {
                const Vec3 slip = after.centre() - before.centre();
                const Vec3 growth = after.size() - before.size();
                const Vec3 middle = before.centre() + slip / 2;
                if (slip.x > 0 &&
                    length({slip.y, slip.z, growth.y}) < 0.25 * length(before.size()) &&
                    std::ranges::none_of(parts_, [&](const Mesh& part) {
                        return bounds(part).meets({middle, middle});
                    })) {
                    throw InputError(
                        phrase("the surface is not closed: it leaks through a gap right round "
                               "it, from x = {:.4g} to {:.4g} m",
                               before.centre().x, after.centre().x));
                }
            }
        }
    }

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
        std::array<Mesh, 2> ends;
        for (const Triangle& triangle : hole.lid) {
            const Vec3 facing = area_vector(triangle) * std::copysign(1.0, volume);
            (facing.z > std::abs(facing.x) ? deck_area_ : end_area_) += length(facing);
            if (std::abs(facing.x) > 0.9 * length(facing)) {
                ends[facing.x > 0 ? 1 : 0].push_back(triangle);
            }
        }
        for (std::size_t way = 0; way < 2; ++way) {
            if (!ends[way].empty()) {
                ends_[way].push_back(bounds(ends[way]));
            }
        }
    }

    double whole_area_;
    std::vector<Mesh> parts_;
    std::size_t turned_ = 0;
    std::size_t sheets_ = 0;
    std::size_t small_holes_ = 0;
    std::vector<std::pair<Vec3, double>> strays_;  // the centre and the area of each
    Box sound_;                                    // round the pieces that had no holes
    double sound_area_ = 0;
    std::array<std::vector<Box>, 2> ends_;  // the lids that face aft, and forward
    double deck_area_ = 0;
    double end_area_ = 0;
};

void mend_seams(Surface& surface, double tolerance, std::vector<std::string>& notes) {
    if (const std::size_t repeats = surface.drop_repeats(); repeats > 0) {
        notes.push_back(phrase("Duplicate or degenerate triangles were left out: {}.", repeats));
    }
    if (close_cracks(surface, tolerance)) {
        notes.push_back(phrase("Cracks narrower than {:.2g} mm were closed.", 1000 * tolerance));
    }
    if (const std::size_t sheets = drop_attached_sheets(surface); sheets > 0) {
        notes.push_back(phrase("Inner walls or flaps were left out: {}.", sheets));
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
            notes.push_back(phrase(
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
    if (mirror_if_halved(surface, halved, tolerance)) {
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
