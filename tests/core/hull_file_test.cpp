#include "formats/hull_file.hpp"
#include <fmt/format.h>
#include "formats/files.hpp"
#include "formats/stl.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

Mesh box() {
    return load_hull(source_path("tests/data/hulls/box.stl"), FileUnit::Metre).mesh;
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

ImportedHull load(const std::string& name, const std::string& bytes,
                  FileUnit unit = FileUnit::Metre) {
    return load_hull(Scratch().write(name, bytes), unit);
}

TEST(HullFile, ReadsTextAndBinaryStl) {
    EXPECT_DOUBLE_EQ(enclosed_volume(box()), 100);
    EXPECT_DOUBLE_EQ(enclosed_volume(load("BOX.STL", text_stl(box())).mesh), 100);
    const std::string binary =
        read_bytes(source_path("tests/data/hulls/box.stl")).replace(0, 6, "solid ");
    EXPECT_DOUBLE_EQ(enclosed_volume(load("box.stl", binary).mesh), 100);
}

TEST(HullFile, ReadsAStationTableInAnyOrderAndUnit) {
    // A V-shaped prism, 10 long, 2 wide and 1 deep.
    for (const std::string table :
         {"x,y,z\n0,0,0\n0,1,1\n10,0,0\n10,1,1\n",
          "# note\r\nZ,X,Y\r\n1,10,1\r\n0,10,0\r\n0,0,0\r\n0.25,0,0.25\r\n1,0,1"}) {
        const Mesh mesh = load("hull.csv", table, FileUnit::Foot).mesh;
        EXPECT_TRUE(open_edges(mesh).empty());
        EXPECT_NEAR(enclosed_volume(mesh), 10 * std::pow(0.3048, 3), 1e-12);
    }
}

// A box of 2 × 1, whose stations have their spare point on the bottom and on the side.
TEST(HullFile, StationsWhoseChinesAreAtDifferentPointsKeepTheirShape) {
    const Mesh mesh =
        load("hull.csv", "x,y,z\n0,0,0\n0,0.5,0\n0,1,0\n0,1,1\n10,0,0\n10,1,0\n10,1,0.5\n10,1,1\n")
            .mesh;
    EXPECT_NEAR(enclosed_volume(mesh), 20, 1e-9);
}

TEST(HullFile, AnExportNeverReplacesTheDesignsOwnHull) {
    const Scratch scratch;
    const std::filesystem::path hull = scratch.write("hull.stl", text_stl(box()));
    EXPECT_THAT(refusal([&] { with({}, {"hull.file=" + hull.string()}).export_surface(hull); }),
                HasSubstr("own hull file"));
}

TEST(HullFile, AnExportedHullReadsBackWithTheSameStability) {
    const Scratch scratch;
    with({}, {"layout.type=monohull"}).export_surface(scratch / "hull.stl");
    const std::vector<std::string> loading = {"load_case.mass=7000", "load_case.vcg=1.5",
                                              "layout.spacing=5"};
    const Results imported =
        with(with({}, loading), {"hull.file=" + (scratch / "hull.stl").string()}).gz();
    EXPECT_THAT(column(imported, "gz"), testing::Pointwise(testing::DoubleNear(1e-5),
                                                           column(with({}, loading).gz(), "gz")));
}

TEST(HullFile, ASurfaceWhoseVolumeCannotBeTrustedIsRefused) {
    const auto refused = [](const Mesh& mesh) {
        return refusal([&] { load("hull.stl", text_stl(mesh)); });
    };
    const auto with_copy = [](const Vec3& shift) {
        Mesh mesh = box();
        std::ranges::copy(translated(box(), shift), std::back_inserter(mesh));
        return mesh;
    };
    Mesh holed = box();
    holed.pop_back();
    EXPECT_THAT(refused(holed), HasSubstr("not closed"));
    EXPECT_THAT(refused(with_copy({1, 0.1, 0.1})), HasSubstr("overlap"));
    EXPECT_THAT(refused(with_copy({})), HasSubstr("twice"));
}

TEST(HullFile, AnInsideOutSurfaceIsTurnedWithAWarning) {
    Mesh mesh = box();
    for (Triangle& triangle : mesh) {
        std::swap(triangle[0], triangle[1]);
    }
    const ImportedHull hull = load("hull.stl", text_stl(mesh));
    EXPECT_DOUBLE_EQ(enclosed_volume(hull.mesh), 100);
    EXPECT_THAT(hull.warnings.at(0).message, HasSubstr("faced inwards"));
}

TEST(HullFile, ErrorsNameTheFileAndTheCause) {
    const auto refused = [](const std::string& name, const std::string& bytes) {
        return refusal([&] { load(name, bytes); });
    };
    EXPECT_THAT(refused("hull.csv", "x,y,z\n0,0,0\n0,nan,1\n"),
                HasSubstr("hull.csv:3: \"nan\" is not a finite number"));
    EXPECT_THAT(refused("hull.csv", "x,y,z\n0,0,0\n0,1000,1000\n12000,0,0\n12000,1000,1000\n"),
                HasSubstr("hull.file_unit"));
    EXPECT_THAT(
        refused("hull.stl", read_bytes(source_path("tests/data/hulls/box.stl")).substr(0, 500)),
        HasSubstr("hull.stl"));
    EXPECT_THAT(refusal([] { load_hull("absent.stl", FileUnit::Metre); }), HasSubstr("absent.stl"));
}

}  // namespace
}  // namespace demihull::test
