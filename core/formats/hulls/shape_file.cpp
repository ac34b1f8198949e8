#include "formats/hulls/shape_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/encoding.hpp"
#include "formats/files.hpp"
#include "formats/foreign_formats.hpp"
#include "formats/hulls/ghs.hpp"
#include "formats/hulls/obj.hpp"
#include "formats/hulls/offsets.hpp"
#include "formats/hulls/stl.hpp"
#include "text/phrase.hpp"

namespace demihull {
namespace {

namespace fs = std::filesystem;

// The size of each FileUnit, in metres.
constexpr std::array<double, 6> unit_sizes = {1, 0.1, 0.01, 0.001, foot, inch};
constexpr std::array<std::string_view, 10> hull_suffixes = {".stl", ".obj", ".gf",  ".gf1", ".csv",
                                                            ".tsv", ".txt", ".dat", ".xyz", ".prn"};

}  // namespace

bool is_hull_file(const fs::path& file) {
    return std::ranges::count(hull_suffixes, format_suffix(file)) > 0;
}

std::string hull_file_patterns() {
    return fmt::format("*{} *.gz", fmt::join(hull_suffixes, " *"));
}

bool is_surface_file(const fs::path& file) {
    return format_suffix(file) == ".stl" || format_suffix(file) == ".obj";
}

FileUnit file_unit_of_size(double size) {
    return static_cast<FileUnit>(std::ranges::find(unit_sizes, size) - unit_sizes.begin());
}

LoftedHull read_shape(std::string bytes, const fs::path& file, const ImportOptions& options) {
    const GivenUnit unit = options.unit
                               ? GivenUnit(unit_sizes.at(static_cast<std::size_t>(*options.unit)))
                               : std::nullopt;
    const std::string place = file.string();
    const std::string suffix = format_suffix(file);
    refuse_foreign_name(file);
    bytes = is_gzip(bytes) ? gunzip(bytes, place) : std::move(bytes);
    refuse_foreign_content(bytes, place);
    if (!is_hull_file(file)) {
        throw InputError(phrase("a hull is read from {}", hull_file_patterns()));
    }
    if (!is_surface_file(file)) {
        check_limit(bytes.size(), most_text_bytes, "bytes for a table");
        const std::string text = decode_text(bytes, place).text;
        if (suffix.starts_with(".gf")) {
            return parse_ghs(text, place, unit);
        }
        return parse_offsets(text, place,
                             {.unit = unit,
                              .station_spacing = options.station_spacing,
                              .waterline_spacing = options.waterline_spacing,
                              .axes = options.axes.value_or("")});
    }
    LoftedHull hull{.mesh = {}, .unit = unit.value_or(1)};
    hull.mesh = suffix == ".stl" ? parse_stl(bytes, place, hull.notes)
                                 : parse_obj(decode_text(bytes, place).text, place);
    for (Triangle& triangle : hull.mesh) {
        for (Vec3& corner : triangle) {
            corner = corner * hull.unit;
        }
    }
    return hull;
}

}  // namespace demihull
