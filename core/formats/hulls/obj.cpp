#include "formats/hulls/obj.hpp"

#include <fmt/format.h>

#include <charconv>

#include "geometry/holes.hpp"
#include "geometry/repair/surface.hpp"
#include "text/input_limits.hpp"
#include "text/phrase.hpp"
#include "text/strings.hpp"

namespace demihull {
namespace {

Vec3 vertex_in(std::string_view line) {
    const auto number = [&line] {
        const std::optional<double> value = parse_any_decimal(take_word(line));
        if (!value) {
            throw InputError(R"(expected three finite numbers after "v")");
        }
        return *value;
    };
    return {number(), number(), number()};
}

// A corner is "7", "7/2" or "7/2/5"; a negative number counts back from the last vertex.
Polyline corners_in(std::string_view line, const std::vector<Vec3>& vertices) {
    Polyline corners;
    for (const std::string_view word : words(line)) {
        const std::string_view digits = word.substr(0, word.find('/'));
        std::ptrdiff_t number = 0;
        const bool whole =
            std::from_chars(digits.data(), digits.data() + digits.size(), number).ptr ==
            digits.data() + digits.size();
        if (!whole || number == 0 || number > std::ssize(vertices) ||
            number < -std::ssize(vertices)) {
            throw InputError(phrase(R"(a face names the vertex "{}", and there are {} before it)",
                                    digits.substr(0, 20), vertices.size()));
        }
        corners.push_back(vertices[number > 0 ? number - 1 : std::ssize(vertices) + number]);
    }
    if (corners.size() < 3) {
        throw InputError("a face has fewer than three corners; the file may be cut short");
    }
    check_limit(corners.size(), most_station_points, "corners to a face");
    return corners;
}

// A backslash at the end of a line carries it on.
std::string take_statement(std::string_view& rest) {
    std::string statement;
    do {
        const std::string_view line = take_line(rest);
        if (!statement.empty()) {
            statement.back() = ' ';
        }
        statement += trim(line.substr(0, line.find('#')));
    } while (statement.ends_with('\\') && !rest.empty());
    return statement;
}

// A quadrilateral that is not flat, and the index of the first of its two triangles in the mesh.
struct TwistedQuad {
    std::size_t first = 0;
    std::array<Vec3, 4> corners;
    double warp = 0;  // The distance between its diagonals.
};

// Returns the distance between the diagonals of a convex quadrilateral, and 0 for any other face.
double warp_of(const Polyline& corners) {
    if (corners.size() != 4) {
        return 0;
    }
    const Vec3 normal = cross(corners[2] - corners[0], corners[3] - corners[1]);
    const Vec3 centre = (corners[0] + corners[1] + corners[2] + corners[3]) / 4;
    for (std::size_t i = 0; i < 4; ++i) {
        if (dot(cross(corners[i] - centre, corners[(i + 1) % 4] - centre), normal) <= 0) {
            return 0;
        }
    }
    return std::abs(dot(corners[1] - corners[0], normal)) / length(normal);
}

// Four triangles round a quadrilateral's centre enclose the same volume as its ruled surface. Two
// are kept where that would change the hull's volume by less than about one part in ten thousand.
Mesh with_ruled_quads(Mesh mesh, std::vector<TwistedQuad> quads) {
    const Vec3 size = bounds(mesh).size();
    const double flat = 1e-4 * std::min({size.x, size.y, size.z});
    std::erase_if(quads, [flat](const TwistedQuad& quad) { return quad.warp <= flat; });
    if (quads.empty()) {
        return mesh;
    }
    Mesh ruled;
    ruled.reserve(mesh.size() + 2 * quads.size());
    auto next = mesh.begin();
    for (const auto& [first, corners, warp] : quads) {
        const auto at = mesh.begin() + static_cast<std::ptrdiff_t>(first);
        ruled.insert(ruled.end(), next, at);
        next = at + 2;
        // This order of sums gives a face and its duplicate the same centre, however each is
        // listed.
        const Vec3 centre = ((corners[0] + corners[2]) + (corners[1] + corners[3])) / 4;
        for (std::size_t i = 0; i < 4; ++i) {
            ruled.push_back({corners[i], corners[(i + 1) % 4], centre});
        }
    }
    ruled.insert(ruled.end(), next, mesh.end());
    return ruled;
}

}  // namespace

Mesh parse_obj(std::string_view text, const std::string& place) {
    std::vector<Vec3> vertices;
    Mesh mesh;
    std::vector<TwistedQuad> twisted;
    for (std::string_view rest = text; !rest.empty();) {
        const std::string_view start = rest;
        const std::string statement = take_statement(rest);
        std::string_view line = statement;
        const std::string_view keyword = take_word(line);
        try {
            if (keyword == "v") {
                vertices.push_back(vertex_in(line));
            } else if (keyword == "f") {
                const Polyline corners = corners_in(line, vertices);
                const Mesh face = corners.size() == 3 ? Mesh{{corners[0], corners[1], corners[2]}}
                                                      : lid_for(corners);
                if (const double warp = warp_of(corners); warp > 0 && face.size() == 2) {
                    twisted.push_back(
                        {mesh.size(), {corners[0], corners[1], corners[2], corners[3]}, warp});
                }
                mesh.insert(mesh.end(), face.begin(), face.end());
                check_limit(mesh.size(), most_triangles, "triangles");
            } else if (keyword == "surf") {
                throw InputError("this is a NURBS surface; export the hull as a polygon mesh");
            }
        } catch (const InputError& error) {
            throw InputError({}, error.cause(), place_in(place, text, start));
        }
    }
    if (mesh.empty()) {
        throw InputError({}, "there are no OBJ faces in this file", place);
    }
    mesh = with_ruled_quads(std::move(mesh), std::move(twisted));
    check_limit(mesh.size(), most_triangles, "triangles", place);
    return mesh;
}

std::string obj_text(const Mesh& mesh) {
    const Surface surface = Surface::of(mesh);
    std::string text = "# Demihull surface: metres, x forward, y to port, z up\n";
    for (const Vec3& point : surface.points) {
        fmt::format_to(std::back_inserter(text), "v {} {} {}\n", point.x + 0.0, point.y + 0.0,
                       point.z + 0.0);
    }
    for (const Face& face : surface.faces) {
        fmt::format_to(std::back_inserter(text), "f {} {} {}\n", face[0] + 1, face[1] + 1,
                       face[2] + 1);
    }
    return text;
}

}  // namespace demihull
