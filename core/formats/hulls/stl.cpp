#include "formats/hulls/stl.hpp"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <bit>
#include <cstdint>

#include "demihull/error.hpp"
#include "formats/encoding.hpp"
#include "numerics/once.hpp"
#include "text/input_limits.hpp"
#include "text/phrase.hpp"
#include "text/strings.hpp"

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

Triangle facet_at(std::string_view bytes, std::size_t facet) {
    const auto number = [&](std::size_t index) {
        return static_cast<double>(
            std::bit_cast<float>(read_word(bytes, first_facet + facet * facet_size + 4 * index)));
    };
    const auto corner = [&](std::size_t i) {
        return Vec3{number(3 * i), number(3 * i + 1), number(3 * i + 2)};
    };
    return {corner(1), corner(2), corner(3)};
}

// Returns whether the bytes after the announced triangles are more of the surface: further facets
// of the hull's own scale, or a second STL file. Padding and text are neither.
bool surface_goes_on(std::string_view bytes, const Mesh& mesh) {
    const std::string_view rest = bytes.substr(first_facet + mesh.size() * facet_size);
    if (mesh.empty() || (rest.size() > first_facet &&
                         rest.size() == first_facet + read_word(rest, header_size) * facet_size)) {
        return true;
    }
    const Box box = bounds(mesh);
    const double size = length(box.size());
    const std::size_t sampled = std::min<std::size_t>(rest.size() / facet_size, 10);
    std::size_t likely = 0;
    for (std::size_t index = 0; index < sampled; ++index) {
        const Triangle facet = facet_at(bytes, mesh.size() + index);
        const auto is_near = [&](const Vec3& corner) {
            return length(corner - box.centre()) < 1000 * size;
        };
        likely +=
            std::ranges::all_of(facet, is_near) && length(area_vector(facet)) > 1e-14 * size * size
                ? 1
                : 0;
    }
    return 2 * likely > sampled;
}

Mesh parse_binary(std::string_view bytes, const std::string& place,
                  std::vector<std::string>& notes) {
    if (bytes.size() < first_facet) {
        throw InputError({}, "this is too short to be an STL file", place);
    }
    const std::size_t count = read_word(bytes, header_size);
    const std::size_t room = (bytes.size() - first_facet) / facet_size;
    const auto miscount = [&](const char* cause) {
        return InputError(
            {}, phrase("{}: it announces {} triangles and holds {}", cause, count, room), place);
    };
    if (room < count) {
        throw miscount("the STL file is cut short, or its triangle count is false");
    }
    check_limit(count, most_triangles, "triangles", place);
    Mesh mesh;
    mesh.reserve(count);
    for (std::size_t facet = 0; facet < count; ++facet) {
        mesh.push_back(facet_at(bytes, facet));
        if (!std::ranges::all_of(mesh.back(), [](const Vec3& corner) {
                return std::isfinite(corner.x + corner.y + corner.z);
            })) {
            throw InputError(
                {}, phrase("triangle {} has a corner that is not a finite number", facet + 1),
                place);
        }
    }
    if (room > count && surface_goes_on(bytes, mesh)) {
        throw miscount("the STL file's triangle count is false");
    }
    if (const std::size_t spare = bytes.size() - first_facet - count * facet_size; spare > 0) {
        notes.push_back(
            phrase("The STL file has trailing bytes after its {} triangles. Bytes left out: {}.",
                   count, spare));
    }
    return mesh;
}

bool is_word(std::string_view word, std::string_view keyword) {
    return std::ranges::equal(word, keyword, {}, [](char letter) { return letter | 0x20; });
}

// `ends_file` is false for a piece of a file that has more to follow.
Mesh parse_facets(std::string_view text, const std::string& place, bool ends_file) {
    Mesh mesh;
    std::vector<Vec3> corners;
    bool ended = false;
    std::string_view rest = text;
    for (std::string_view word = take_word(rest); !word.empty(); word = take_word(rest)) {
        const auto number = [&] {
            const std::string_view digits = take_word(rest);
            const std::optional<double> value = parse_any_decimal(digits);
            if (!value) {
                throw InputError({},
                                 trim(rest).empty()
                                     ? "the STL file is cut short"
                                     : R"(expected three finite numbers after "vertex")",
                                 place_in(place, text, word));
            }
            return *value;
        };
        if (is_word(word, "vertex")) {
            corners.push_back({number(), number(), number()});
            ended = false;
        } else if (is_word(word, "endloop")) {
            if (corners.size() != 3) {
                throw InputError({}, phrase("a facet has {} vertices, not three", corners.size()),
                                 place_in(place, text, word));
            }
            mesh.push_back({corners[0], corners[1], corners[2]});
            check_limit(mesh.size(), most_triangles, "triangles", place);
            corners.clear();
        } else if (is_word(word, "endsolid") || is_word(word, "end") || is_word(word, "solid")) {
            ended = ended || !is_word(word, "solid");
            take_line(rest);  // This skips the solid's name.
        }
    }
    if (!corners.empty() || (ends_file && !ended && !mesh.empty())) {
        throw InputError({}, R"(the STL file is cut short: it does not end with "endsolid")",
                         place);
    }
    return mesh;
}

// Cuts a text STL into pieces of about a mebibyte. Each piece but the first starts with a line
// whose first word is "facet".
std::vector<std::string_view> pieces_of_text(std::string_view text) {
    constexpr std::size_t piece_size = 1U << 20U;
    std::vector<std::string_view> pieces;
    while (text.size() > 2 * piece_size) {
        std::string_view rest = text.substr(piece_size);
        take_line(rest);
        while (!rest.empty()) {
            std::string_view after = rest;
            if (std::string_view line = take_line(after); is_word(take_word(line), "facet")) {
                break;
            }
            rest = after;
        }
        if (rest.find("vertex") == std::string_view::npos &&
            rest.find("VERTEX") == std::string_view::npos) {
            break;
        }
        pieces.push_back(text.substr(0, text.size() - rest.size()));
        text = rest;
    }
    pieces.push_back(text);
    return pieces;
}

Mesh parse_text(std::string_view text, const std::string& place) {
    const std::vector<std::string_view> pieces = pieces_of_text(text);
    std::vector<Mesh> meshes(pieces.size());
    try {
        run_to_completion([&] {
            tbb::parallel_for(std::size_t{0}, pieces.size(), [&](std::size_t index) {
                meshes[index] = parse_facets(pieces[index], place, index + 1 == pieces.size());
            });
        });
    } catch (const InputError&) {
        // Only a pass through the whole text finds the first fault and the number of its line.
        return parse_facets(text, place, true);
    }
    std::size_t count = 0;
    for (const Mesh& piece : meshes) {
        count += piece.size();
    }
    check_limit(count, most_triangles, "triangles", place);
    Mesh mesh;
    mesh.reserve(count);
    for (const Mesh& piece : meshes) {
        mesh.insert(mesh.end(), piece.begin(), piece.end());
    }
    return mesh;
}

}  // namespace

Mesh parse_stl(std::string_view bytes, const std::string& place) {
    std::vector<std::string> notes;
    return parse_stl(bytes, place, notes);
}

Mesh parse_stl(std::string_view bytes, const std::string& place, std::vector<std::string>& notes) {
    // A binary file may start with "solid" too, but it soon has a zero byte.
    const bool is_binary =
        bytes.substr(0, first_facet + 4 * facet_size).find('\0') != std::string_view::npos;
    const bool is_wide_text =
        bytes.substr(0, 14).find(std::string_view("s\0o\0l\0i\0d", 9)) != std::string_view::npos &&
        bytes.size() % facet_size != first_facet % facet_size;
    const bool is_plain = bytes.find('\n') != std::string_view::npos && !is_wide_text;
    Mesh mesh;
    if (is_binary && !is_wide_text) {
        mesh = parse_binary(bytes, place, notes);
    } else {
        mesh =
            is_plain ? parse_text(bytes, place) : parse_text(decode_text(bytes, place).text, place);
    }
    if (mesh.empty()) {
        throw InputError({}, "there are no STL triangles in this file", place);
    }
    return mesh;
}

std::string stl_bytes(const Mesh& mesh) {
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
    return bytes;
}

}  // namespace demihull
