#include "formats/hulls/file_axes.hpp"

#include <fmt/format.h>

#include "demihull/error.hpp"
#include "formats/text.hpp"
#include "text/phrase.hpp"

namespace demihull {
namespace {

constexpr std::array<Vec3, 3> file_directions = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

std::string name_of(const Vec3& direction) {
    const double signed_number = dot(direction, {1, 2, 3});
    return fmt::format("{}{}", signed_number < 0 ? "-" : "",
                       "xyz"[std::lround(std::abs(signed_number)) - 1]);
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

FileAxes FileAxes::guess(const Mesh& mesh) {
    const Box box = bounds(mesh);
    const Vec3 size = box.size();
    const Vec3 lopsided = lopsidedness(mesh);
    // A whole trimaran can be a little wider than it is long, and a mast much taller.
    const double height = lopsided.z > 0.2 ? 0 : size.z;
    Vec3 forward = file_directions[0];
    if (std::max(size.y, height) > 1.3 * size.x) {
        forward = file_directions[size.y >= height ? 1 : 2];
    }
    const Vec3 up = file_directions[forward.z == 0 ? 2 : 1];
    const Vec3 other = Vec3{1, 1, 1} - forward - up;
    const auto is_centred = [&](const Vec3& axis) {
        return std::abs(dot(box.centre(), axis)) < 0.01 * dot(size, axis);
    };
    // Half a barge is symmetric about its half depth too, and from end to end.
    const bool on_its_side =
        dot(lopsided, up) < 0.001 && dot(lopsided, other) > 0.002 &&
        (is_centred(up) || (!is_centred(other) && dot(lopsided, forward) > 0.01));
    return on_its_side ? FileAxes{forward, cross(other, forward), other}
                       : FileAxes{forward, cross(up, forward), up};
}

std::string FileAxes::text() const {
    return fmt::format("{},{},{}", name_of(forward), name_of(port), name_of(up));
}

Mesh FileAxes::apply(Mesh mesh) const {
    for (Triangle& triangle : mesh) {
        for (Vec3& corner : triangle) {
            corner = {dot(forward, corner), dot(port, corner), dot(up, corner)};
        }
    }
    return dot(cross(forward, port), up) < 0 ? inside_out(std::move(mesh)) : std::move(mesh);
}

}  // namespace demihull
