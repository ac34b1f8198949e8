#include "formats/stl.hpp"

#include <fmt/format.h>

#include <bit>
#include <cstdint>

#include "demihull/error.hpp"
#include "formats/files.hpp"
#include "formats/text.hpp"

namespace demihull {
namespace {

constexpr std::size_t header_size = 80;
constexpr std::size_t first_facet = header_size + 4;
constexpr std::size_t facet_size = 50;

std::uint32_t read_word(std::string_view bytes, std::size_t at) {
    std::uint32_t word = 0;
    for (std::size_t i = 0; i < 4; ++i) {
        word |= std::uint32_t{static_cast<unsigned char>(bytes[at + i])} << (8 * i);
    }
    return word;
}

void write_word(std::string& bytes, std::uint32_t word) {
    for (std::size_t i = 0; i < 4; ++i) {
        bytes += static_cast<char>((word >> (8 * i)) & 0xFF);
    }
}

Mesh parse_binary(std::string_view bytes, const std::string& place) {
    if (bytes.size() < first_facet) {
        throw InputError({}, "this is too short to be an STL file", place);
    }
    const std::size_t count = read_word(bytes, header_size);
    if (bytes.size() < first_facet + count * facet_size) {
        throw InputError({},
                         fmt::format("this is not an STL file, or it is cut short: it announces {} "
                                     "triangles and has room for {}",
                                     count, (bytes.size() - first_facet) / facet_size),
                         place);
    }
    Mesh mesh;
    for (std::size_t facet = 0; facet < count; ++facet) {
        const auto number = [&](std::size_t index) {
            const auto value = std::bit_cast<float>(
                read_word(bytes, first_facet + facet * facet_size + 4 * index));
            if (!std::isfinite(value)) {
                throw InputError(
                    {},
                    fmt::format("triangle {} has a corner that is not a finite number", facet + 1),
                    place);
            }
            return static_cast<double>(value);
        };
        const auto corner = [&](std::size_t i) {
            return Vec3{number(3 * i), number(3 * i + 1), number(3 * i + 2)};
        };
        add_triangle(mesh, corner(1), corner(2), corner(3));
    }
    return mesh;
}

Mesh parse_text(std::string_view text, const std::string& place) {
    const auto refuse = [&](std::string_view word, const std::string& cause) {
        const std::size_t line = split(text.substr(0, word.data() - text.data()), '\n').size();
        throw InputError({}, cause, fmt::format("{}:{}", place, line));
    };
    const std::vector<std::string_view> all = words(text);
    Mesh mesh;
    std::vector<Vec3> corners;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const auto number = [&](std::size_t at) {
            const std::optional<double> value =
                at < all.size() ? parse_number(all[at]) : std::nullopt;
            if (!value) {
                refuse(all[i],
                       "expected three finite numbers, with decimal points, after \"vertex\"");
            }
            return value.value_or(0);
        };
        const std::string word = lower_case(all[i]);
        if (word == "vertex") {
            corners.push_back({number(i + 1), number(i + 2), number(i + 3)});
            i += 3;
        } else if (word == "endloop") {
            if (corners.size() != 3) {
                refuse(all[i], fmt::format("a facet has {} vertices, not three", corners.size()));
            }
            add_triangle(mesh, corners[0], corners[1], corners[2]);
            corners.clear();
        }
    }
    if (!corners.empty()) {
        refuse(all.back(), "the file ends in the middle of a facet");
    }
    return mesh;
}

}  // namespace

Mesh parse_stl(std::string_view bytes, const std::string& place) {
    // A binary file may start with "solid" too, but its triangle count holds a zero byte.
    const bool is_text = !bytes.empty() && bytes.find('\0') == std::string_view::npos;
    Mesh mesh = is_text ? parse_text(bytes, place) : parse_binary(bytes, place);
    if (mesh.empty()) {
        throw InputError({}, "there are no STL triangles in this file", place);
    }
    return mesh;
}

void save_stl(const Mesh& mesh, const std::filesystem::path& file) {
    if (lower_case(file.extension().string()) != ".stl") {
        throw InputError({}, "the surface is written as STL, so the name must end in .stl",
                         file.string());
    }
    std::string bytes = "Demihull surface: metres, x forward, y to port, z up";
    bytes.resize(header_size, ' ');
    write_word(bytes, static_cast<std::uint32_t>(mesh.size()));
    for (const Triangle& triangle : mesh) {
        const Vec3 area = area_vector(triangle);
        const Vec3 normal = length(area) > 0 ? area / length(area) : area;
        for (const Vec3& point : {normal, triangle[0], triangle[1], triangle[2]}) {
            for (const double coordinate : {point.x, point.y, point.z}) {
                // Adding zero turns -0 into 0, for readers that match corners by their bytes.
                write_word(bytes,
                           std::bit_cast<std::uint32_t>(static_cast<float>(coordinate + 0.0)));
            }
        }
        bytes.append(2, '\0');
    }
    write_atomically(file, bytes);
}

}  // namespace demihull
