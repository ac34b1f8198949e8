#include "formats/hulls/file_axes.hpp"

#include <fmt/format.h>

#include "demihull/error.hpp"
#include "geometry/measure.hpp"
#include "geometry/orientation.hpp"
#include "geometry/repair/repair.hpp"
#include "text/phrase.hpp"
#include "text/strings.hpp"

namespace demihull {
namespace {

constexpr std::array<Vec3, 3> file_directions = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

std::string name_of(const Vec3& direction) {
    const double signed_number = dot(direction, {1, 2, 3});
    return fmt::format("{}{}", signed_number < 0 ? "-" : "",
                       "xyz"[std::lround(std::abs(signed_number)) - 1]);
}

// A whole multihull can be wider than it is long, and a mast much taller, so symmetry counts too.
Vec3 lengthwise(const Mesh& mesh, const Vec3& asymmetric) {
    const Vec3 size = bounds(mesh).size();
    const double height = lopsidedness(mesh).z > 0.2 ? 0 : size.z;
    const auto is_only_symmetric = [](double one, double other) {
        return one < slight_asymmetry / 4 && other > 2 * slight_asymmetry;
    };
    if (size.y >= height && size.y > size.x && is_only_symmetric(asymmetric.x, asymmetric.y)) {
        return file_directions[1];
    }
    const bool wide = size.y < 2 * size.x && is_only_symmetric(asymmetric.y, asymmetric.x);
    if (std::max(wide ? 0 : size.y, height) > 1.3 * size.x) {
        return file_directions[size.y >= height ? 1 : 2];
    }
    return file_directions[0];
}

// Returns whether a surface is a whole hull that lies on its side. `standing` is symmetric about
// its half depth and not from side to side. So is half of a wall-sided hull, but that is cut on y =
// 0.
bool is_whole_on_its_side(const Mesh& standing) {
    const Box box = bounds(standing);
    const CutShares cut = cut_shares(standing, 0, crack_width(box));
    const bool open = cut.open_side > 0.4;
    const bool centred = std::abs(box.centre().z) < 0.01 * box.size().z;
    const double profile = side_profile(standing, level_plane(box.low.z)).area * (open ? 2 : 1);
    const bool wall_sided = profile > 0.98 * box.size().x * box.size().z;
    if ((wall_sided && (open || cut.flat > 0.98)) || (open && !centred)) {
        return false;
    }
    return centred ||
           (std::abs(box.centre().y) >= 0.01 * box.size().y && lopsidedness(standing).x > 0.01);
}

// A half that lies on its side is cut in the plane that would otherwise be its baseline. A flat
// face there may be only a flat bottom, so it counts only if no side could be the cut.
bool is_half_on_its_side(const Mesh& standing, const Mesh& lying) {
    const Box box = bounds(standing);
    const auto is_cut_at = [&](double y) {
        const CutShares cut = cut_shares(standing, y, crack_width(box));
        return cut.open_side > 0.4 || cut.flat > 0.9;
    };
    const CutShares base = cut_shares(lying, 0, crack_width(box));
    if (base.flat > 0.9) {
        return !is_cut_at(box.low.y) && !is_cut_at(box.high.y) && !is_cut_at(0);
    }
    return base.open_side > 0.4 && !is_cut_at(0);
}

}  // namespace

FileAxes FileAxes::parse(std::string_view text) {
    std::vector<Vec3> named;
    bool readable = true;
    double sign = 1;
    for (const char letter : lower_case(text)) {
        if (letter >= 'x' && letter <= 'z') {
            named.push_back(file_directions.at(letter - 'x') * sign);
        } else {
            readable = readable && std::string_view("+-, ").find(letter) != std::string_view::npos;
        }
        sign = letter == '-' ? -1 : 1;
    }
    if (named.size() == 2) {
        named.insert(named.begin() + 1, cross(named[1], named[0]));
    }
    if (!readable || named.size() != 3 || dot(cross(named[0], named[1]), named[2]) == 0) {
        throw InputError(phrase(
            R"("{}" does not name the file's three axes that run forward, to port and up, as "-y,x,z" does)",
            text));
    }
    return {named[0], named[1], named[2]};
}

FileAxes FileAxes::guess(const Mesh& mesh, bool is_half) {
    const Vec3 asymmetric = asymmetry(mesh);
    const Vec3 forward = lengthwise(mesh, asymmetric);
    const Vec3 up = file_directions[forward.z == 0 ? 2 : 1];
    const Vec3 other = Vec3{1, 1, 1} - forward - up;
    const FileAxes upright{forward, cross(up, forward), up};
    const FileAxes on_its_side{forward, cross(other, forward), other};
    if (dot(asymmetric, other) < slight_asymmetry / 2) {
        return upright;
    }
    const Mesh standing = upright.apply(mesh);
    const bool lies_on_its_side = !is_half && dot(asymmetric, up) < slight_asymmetry / 2
                                      ? is_whole_on_its_side(standing)
                                      : is_half_on_its_side(standing, on_its_side.apply(mesh));
    return lies_on_its_side ? on_its_side : upright;
}

std::string FileAxes::text() const {
    return fmt::format("{},{},{}", name_of(forward), name_of(port), name_of(up));
}

Mesh FileAxes::apply(Mesh mesh) const {
    for (Triangle& triangle : mesh) {
        for (Vec3& corner : triangle) {
            corner = apply(corner);
        }
    }
    return is_mirror() ? inside_out(std::move(mesh)) : std::move(mesh);
}

}  // namespace demihull
