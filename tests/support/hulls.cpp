#include "tests/support/hulls.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include "formats/files.hpp"
#include "formats/hulls/stl.hpp"
#include "tests/support/fixtures.hpp"
#include "vessel/resolver.hpp"

namespace demihull::test {

Mesh clean_hull(const std::string& name) {
    return parse_stl(read_bytes(source_path("tests/data/hulls/" + name + ".stl")), name);
}

Mesh box_between(const Vec3& low, const Vec3& high) {
    const Mesh box = clean_hull("box");
    const Vec3 middle = bounds(box).centre();
    Mesh mesh = moved(box, [&](const Vec3& corner) {
        return Vec3{(corner.x < middle.x ? low : high).x, (corner.y < middle.y ? low : high).y,
                    (corner.z < middle.z ? low : high).z};
    });
    std::erase_if(mesh, [](const Triangle& t) { return length(area_vector(t)) == 0; });
    return mesh;
}

Mesh together(Mesh first, const Mesh& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

Mesh moved(Mesh mesh, const std::function<Vec3(const Vec3&)>& move) {
    for (Triangle& triangle : mesh) {
        std::ranges::transform(triangle, triangle.begin(), move);
    }
    return mesh;
}

Mesh subdivided(const Mesh& mesh) {
    Mesh fine;
    for (const auto& [a, b, c] : mesh) {
        const Vec3 ab = (a + b) / 2;
        const Vec3 bc = (b + c) / 2;
        const Vec3 ca = (c + a) / 2;
        fine.insert(fine.end(), {{a, ab, ca}, {ab, b, bc}, {ca, bc, c}, {ab, bc, ca}});
    }
    return fine;
}

std::string text_stl(const Mesh& mesh) {
    std::string text = "solid hull\r\n";
    for (const Triangle& triangle : mesh) {
        text += " facet normal 0 0 0\r\n  outer loop\r\n";
        for (const Vec3& corner : triangle) {
            text += fmt::format("   vertex {:E} {} {}\r\n", corner.x, corner.y, corner.z);
        }
        text += "  endloop\r\n endfacet\r\n";
    }
    return text + "endsolid hull\r\n";
}

std::string gzipped(std::string_view bytes) {
    const Scratch scratch;
    gzFile file = gzopen((scratch / "packed").string().c_str(), "wb");
    gzwrite(file, bytes.data(), static_cast<unsigned>(bytes.size()));
    gzclose(file);
    return read_bytes(scratch / "packed");
}

ImportedHull imported(const Mesh& mesh, const ImportOptions& options) {
    return parse_hull(stl_bytes(mesh), "hull.stl", options);
}

std::string notes_of(const ImportedHull& hull) {
    std::string notes;
    for (const Warning& warning : hull.warnings) {
        notes += warning.message + '\n';
    }
    return notes;
}

Project ordinary_hull(const std::string& name, const std::vector<std::string>& settings) {
    return with(with(Project(source_path("tests/data/hulls/ordinary/" + name)), {"hull.draft=0.5"}),
                settings);
}

Design resolved(const Project& project) {
    return Resolver().resolve(project.design(), project.load_case()).design;
}

}  // namespace demihull::test
