#include "formats/hull_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "demihull/error.hpp"
#include "formats/files.hpp"
#include "formats/station_table.hpp"
#include "formats/stl.hpp"
#include "formats/text.hpp"
#include "geometry/loft.hpp"

namespace demihull {
namespace {

constexpr const char* file_key = "hull.file";

double metres_in(FileUnit unit) {
    switch (unit) {
        case FileUnit::Metre:
            return 1;
        case FileUnit::Decimetre:
            return 0.1;
        case FileUnit::Centimetre:
            return 0.01;
        case FileUnit::Millimetre:
            return 0.001;
        case FileUnit::Foot:
            return foot;
        case FileUnit::Inch:
            return inch;
    }
    return 1;
}

Mesh read_surface(const std::filesystem::path& file) {
    const std::string extension = lower_case(file.extension().string());
    try {
        if (extension == ".stl") {
            return parse_stl(read_bytes(file), file.string());
        }
        if (extension == ".csv" || extension == ".txt") {
            return loft(parse_station_table(read_text(file), file.string()), Faceting::Centred);
        }
    } catch (const InputError& error) {
        throw InputError(file_key, error.what());
    }
    throw InputError(
        file_key, fmt::format("{}: expected an STL surface (.stl) or an x,y,z station table (.csv)",
                              file.string()));
}

// Empty for a surface whose volume can be trusted.
std::string surface_fault(const Mesh& mesh) {
    const std::vector<Edge> open = open_edges(mesh);
    if (!open.empty()) {
        const Vec3 at = (open.front().from + open.front().to) / 2;
        return fmt::format(
            "the surface is not closed, or its triangles do not all face the same way: {} edges "
            "are open, one of them at x = {:.4g}, y = {:.4g}, z = {:.4g}",
            open.size(), at.x, at.y, at.z);
    }
    const Vec3 size = bounds(mesh).size();
    if (mesh.empty() || std::abs(enclosed_volume(mesh)) <= 1e-9 * size.x * size.y * size.z) {
        return "the surface encloses no volume";
    }
    // Parts that overlap would be counted twice.
    std::vector<Box> boxes;
    for (const Mesh& shell : shells(mesh)) {
        const Box box = bounds(shell);
        const auto overlaps = [&box](const Box& other) {
            return box.low.x < other.high.x && other.low.x < box.high.x &&
                   box.low.y < other.high.y && other.low.y < box.high.y &&
                   box.low.z < other.high.z && other.low.z < box.high.z;
        };
        if (std::ranges::any_of(boxes, overlaps)) {
            return "the file has separate parts that may overlap; join them into one closed "
                   "surface";
        }
        if (enclosed_volume(shell) * enclosed_volume(mesh) < 0) {
            return "one part of the surface is inside out";
        }
        boxes.push_back(box);
    }
    Mesh sorted = mesh;
    for (Triangle& triangle : sorted) {
        std::ranges::rotate(triangle, std::ranges::min_element(triangle));
    }
    std::ranges::sort(sorted);
    return std::ranges::adjacent_find(sorted) == sorted.end()
               ? ""
               : "the surface holds some triangles twice";
}

std::vector<Warning> placement_warnings(const Mesh& mesh) {
    const Box box = bounds(mesh);
    std::vector<Warning> warnings;
    const auto warn = [&](std::string message) {
        warnings.push_back({WarningCode::HullFile, std::move(message), file_key});
    };
    if (box.size().y > box.size().x || box.size().z > box.size().x) {
        warn(
            fmt::format("The hull measures {:.4g} m along x, {:.4g} m along y and {:.4g} m along "
                        "z. Check that x runs forward and z up.",
                        box.size().x, box.size().y, box.size().z));
    }
    if (std::abs(box.centre().y) > 0.02 * box.size().y) {
        warn(
            fmt::format("The middle of the hull is at y = {:.4g} m in its file, but y = 0 is taken "
                        "as its centreline.",
                        box.centre().y));
    }
    if (const std::size_t count = shells(mesh).size(); count > 1) {
        warn(fmt::format(
            "The hull file has {} separate parts, which together are taken as one hull.", count));
    }
    return warnings;
}

}  // namespace

ImportedHull load_hull(const std::filesystem::path& file, FileUnit unit) {
    Mesh mesh = read_surface(file);
    if (const std::string fault = surface_fault(mesh); !fault.empty()) {
        throw InputError(file_key, fmt::format("{}: {}", file.string(), fault));
    }
    const bool inside_out = enclosed_volume(mesh) < 0;
    for (Triangle& triangle : mesh) {
        for (Vec3& corner : triangle) {
            corner = corner * metres_in(unit);
        }
        if (inside_out) {
            std::swap(triangle[1], triangle[2]);
        }
    }
    const Vec3 size = bounds(mesh).size();
    if (const double longest = std::max({size.x, size.y, size.z}); longest < 0.1 || longest > 600) {
        throw InputError(
            "hull.file_unit",
            fmt::format("the hull in {} would be {:.4g} m long; give the unit that the file is in",
                        file.string(), longest));
    }
    std::vector<Warning> warnings = placement_warnings(mesh);
    if (inside_out) {
        warnings.push_back({WarningCode::HullFile,
                            "The hull's triangles faced inwards, and were turned round.",
                            file_key});
    }
    return {std::move(mesh), std::move(warnings)};
}

}  // namespace demihull
