#include "tests/fuzz/targets.hpp"

#include <map>

#include "demihull/error.hpp"
#include "formats/curve_tables.hpp"
#include "formats/design_file.hpp"
#include "formats/encoding.hpp"
#include "formats/hulls/hull_file.hpp"
#include "formats/pasted_cells.hpp"

namespace demihull::test {
namespace {

void require(bool holds, const char* what) {
    if (!holds) {
        throw std::logic_error(what);
    }
}

void fuzz_hull(std::string_view bytes, const char* name) {
    const Mesh mesh = parse_hull(std::string(bytes), name).mesh;
    require(open_edges(mesh).empty(), "an accepted hull is not closed");
    require(enclosed_volume(mesh) > 0, "an accepted hull has no volume");
}

void require_it_reopens(const Design& design) {
    try {
        require(parse_design(design_text(design, "/boat.toml"), "/boat.toml") == design,
                "a saved design reopens differently");
    } catch (const InputError& error) {
        require(false, error.what());
    }
}

void fuzz_design(std::string_view bytes) {
    require_it_reopens(parse_design(decode_text(bytes, "boat").text, "/boat.toml"));
}

void fuzz_cells(std::string_view bytes) {
    PasteTarget target;
    for (const Parameter& column : list_columns(target.list)) {
        target.columns.push_back(&column);
    }
    require_it_reopens(with_pasted_cells({}, target, bytes));
}

void fuzz_tables(std::string_view bytes) {
    const std::string text = decode_text(bytes, "table").text;
    if (text.find("volume") == std::string::npos) {
        parse_gz_table(text, "table");
    } else {
        parse_hull_curves(text, "table");
    }
}

}  // namespace

void fuzz(std::string_view parser, std::string_view bytes) {
    static const std::map<std::string_view, void (*)(std::string_view)> parsers = {
        {"cells", fuzz_cells},
        {"design", fuzz_design},
        {"ghs", [](std::string_view input) { fuzz_hull(input, "hull.gf"); }},
        {"gzip", [](std::string_view input) { decode_text(gunzip(input, "packed"), "packed"); }},
        {"obj", [](std::string_view input) { fuzz_hull(input, "hull.obj"); }},
        {"offsets", [](std::string_view input) { fuzz_hull(input, "hull.txt"); }},
        {"stl", [](std::string_view input) { fuzz_hull(input, "hull.stl"); }},
        {"tables", fuzz_tables}};
    try {
        parsers.at(parser)(bytes);
    } catch (const InputError& error) {
        require(!error.cause().empty(), "a refusal gives no cause");
    }
}

}  // namespace demihull::test
