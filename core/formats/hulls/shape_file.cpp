#include "formats/hulls/shape_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/encoding.hpp"
#include "formats/files.hpp"
#include "formats/hulls/ghs.hpp"
#include "formats/hulls/obj.hpp"
#include "formats/hulls/offsets.hpp"
#include "formats/hulls/stl.hpp"
#include "formats/text.hpp"
#include "text/phrase.hpp"

namespace demihull {
namespace {

namespace fs = std::filesystem;

constexpr std::array<double, 6> unit_sizes = {1, 0.1, 0.01, 0.001, foot, inch};  // of each FileUnit
constexpr std::array<std::string_view, 10> hull_suffixes = {".stl", ".obj", ".gf",  ".gf1", ".csv",
                                                            ".tsv", ".txt", ".dat", ".xyz", ".prn"};

std::string suffix_of(const fs::path& file) {
    const std::string last = lower_case(file.extension().string());
    return last == ".gz" ? lower_case(file.stem().extension().string()) : last;
}

}  // namespace

bool is_hull_file(const fs::path& file) {
    return std::ranges::count(hull_suffixes, suffix_of(file)) > 0;
}

std::string hull_file_patterns() {
    return fmt::format("*{} *.gz", fmt::join(hull_suffixes, " *"));
}

bool is_surface_file(const fs::path& file) {
    return suffix_of(file) == ".stl" || suffix_of(file) == ".obj";
}

FileUnit file_unit_of_size(double size) {
    return static_cast<FileUnit>(std::ranges::find(unit_sizes, size) - unit_sizes.begin());
}

LoftedHull read_shape(std::string bytes, const fs::path& file, const ImportOptions& options) {
    const GivenUnit unit = options.unit
                               ? GivenUnit(unit_sizes.at(static_cast<std::size_t>(*options.unit)))
                               : std::nullopt;
    const std::string place = file.string();
    const std::string suffix = suffix_of(file);
    if (!is_hull_file(file)) {
        throw InputError(phrase("a hull is read from {}", hull_file_patterns()));
    }
    bytes = is_gzip(bytes) ? gunzip(bytes, place) : std::move(bytes);
    if (!is_surface_file(file)) {
        check_limit(bytes.size(), most_text_bytes, "bytes for a table");
        return (suffix.starts_with(".gf") ? parse_ghs : parse_offsets)(
            decode_text(bytes, place).text, place, unit);
    }
    LoftedHull hull{suffix == ".stl" ? parse_stl(bytes, place)
                                     : parse_obj(decode_text(bytes, place).text, place),
                    unit.value_or(1)};
    for (Triangle& triangle : hull.mesh) {
        for (Vec3& corner : triangle) {
            corner = corner * hull.unit;
        }
    }
    return hull;
}

}  // namespace demihull
