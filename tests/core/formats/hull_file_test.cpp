#include <fmt/format.h>

#include "formats/files.hpp"
#include "formats/hulls/stl.hpp"
#include "hydrostatics/solid.hpp"
#include "numerics/constants.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/hulls.hpp"

namespace demihull::test {
namespace {

double volume_in(const std::string& name, const std::string& bytes,
                 const ImportOptions& options = {}) {
    const Mesh mesh = parse_hull(bytes, name, options).mesh;
    EXPECT_TRUE(open_edges(mesh).empty()) << bytes;
    return enclosed_volume(mesh);
}

std::string refusal_of(const std::string& name, const std::string& bytes) {
    return refusal([&] { parse_hull(bytes, name); });
}

// Returns the bytes of a file in tests/fuzz/seeds.
std::string seed(const std::string& name) {
    return read_bytes(source_path("tests/fuzz/seeds/" + name));
}

TEST(HullFile, ReadsTextBinaryAndPackedStl) {
    const Mesh box = clean_hull("box");
    EXPECT_DOUBLE_EQ(volume_in("BOX.STL", text_stl(box)), 100);
    EXPECT_DOUBLE_EQ(volume_in("box.stl", stl_bytes(box).replace(0, 6, "solid ")), 100);
    EXPECT_DOUBLE_EQ(volume_in("box.stl.gz", gzipped(text_stl(box))), 100);
    EXPECT_DOUBLE_EQ(volume_in("box.stl.gz", gzipped(stl_bytes(box))), 100);
}

TEST(HullFile, ReadsObjPolygonsWithEveryKindOfIndex) {
    EXPECT_DOUBLE_EQ(volume_in("box.obj", seed("obj/box.obj")), 10 * 2 * 1.5);
}

// The barge is a box of 40 × 10 × 6 ft, less a well of 10 × 2 × 6 ft, with a skeg of 10 × 1 × 2 ft
// on each side. The tank displaces nothing.
TEST(HullFile, ReadsTheDisplacingPartsOfAGhsFileInFeet) {
    const ImportedHull hull = parse_hull(seed("ghs/barge.gf"), "barge.gf");
    EXPECT_NEAR(enclosed_volume(hull.mesh) / std::pow(foot, 3), 2400 - 120 + 2 * 20, 1e-3);
    EXPECT_NEAR(bounds(hull.mesh).low.x, -40 * foot, 1e-9);
    EXPECT_THAT(notes_of(hull), HasSubstr("feet"));
    EXPECT_NEAR(volume_in("barge.gf", "Generated with FREE!ship\n" + seed("ghs/barge.gf")), 2320,
                1e-3);
}

TEST(HullFile, AGhsComponentClearOfTheCentreplaneIsAPair) {
    const std::string file =
        "T\n*\nS\n2\n0,4\n6,0\n10,0\n10,5\n6,5\n40,4\n6,0\n10,0\n10,5\n6,5\n**\nC\n0\n1\n0,0,"
        "0\nS\n***\nHULL\nWATER\n1\n1\n0,0,0\n1\nC\n****\n";
    EXPECT_NEAR(volume_in("cat.gf", file) / std::pow(foot, 3), 2 * 40 * 4 * 5, 1e-6);
    EXPECT_EQ(parse_hull(file, "cat.gf").holds, FileHolds::Vessel);
}

// Each table describes a V-shaped prism, 10 m long, 2 m wide and 1 m deep.
TEST(HullFile, ReadsEveryLayoutOfOffsets) {
    for (const std::string table : {
             "x,y,z\n0,0,0\n0,1,1\n10,0,0\n10,1,1\n",
             "# note\r\nZ,X,Y\r\n1,10,1\r\n0,10,0\r\n0,0,0\r\n0.25,0,0.25\r\n1,0,1",
             "Tern\r\rStation (m);Y (mm);Height [cm]\r0;0;0\r;1000,0;100\r10;0;0\r;1000;100\r",
             "0 0 0\n0 1 1\n10 0 0\n10 1 1\n",
             "x,y,z\n0,-1,1\n0,0,0\n0,1,1\n10,-1,1\n10,0,0\n10,1,1\n",
             "0\n0 0 0\n0 1 1\n\n10 0 0\n10 1 1\n\nEOF\n",
             "0,2,aft\n0,0\n1,1\n10,3,fore\n0,0\n1,1\n1,1\n",
             "Station 10\n0\t0\n1\t1\nStation 0\n0\t0\n1\t1\n",
             ",0,0.5,1\n0,0,0.5,1\n10,0,0.5,1\n",
             "Offsets (mm)\nx;WL 0;WL 400;WL 1000\n10000;0;400;1000\n0;0;400;1000\n",
             "z\t0\t5\t10\n0\t0\t0\t0\n0,5\t0,5\t0,5\t0,5\n1\t1\t1\t1\n",
             "Offsets in millimetres.\nx,y,z\n0,0,0\n0,1000,1000\n10000,0,0\n10000,1000,1000\n",
             "x (cm) y (m) z (m)\n0 0 0\n0 1 1\n1000 0 0\n1000 1 1\nDrawn by the yard\n",
             "# z x y\n0 0 0\n1 0 1\n0 10 0\n1 10 1\n",
             "Station,Long. pos (m),Offset,Height\n0,0,0,0\n0,0,1,1\n1,10,0,0\n1,10,1,1\n",
             "x,y,z\n0,0,0\n0,1,1\n5,0,0\n5.0001,0.5,0.5\n5,1,1\n10,0,0\n10,1,1\n",
             "x,y,z\n0,-0.02,0\n0,1,1\n5,0,0\n5,1,1\n10,0,0\n10,1,1\n",
             "x,y,z\n0,0,0\n0,1,1\n0,0,0\n0,-1,1\n10,0,0\n10,1,1\n10,0,0\n10,-1,1\n",
             "x,y,z\n0,4,1\n0,3,0\n0,2,1\n10,4,1\n10,3,0\n10,2,1\n",
             "Station 0 at 0 m\n0 0\n1 1\nStation 1 at 10 m\n0 0\n1 1\n",
             "Station,x,0,0.5,1\n0,0,0,0.5,1\n1,10,0,0.5,1\n",
             ",WL0,WL1,WL2\nx,0,0.5,1\n0,0,0.5,1\n10,0,0.5,1\n",
             "x,0,50,100\n0,0,50,100\n1000,0,50,100\nAll in cm\n",
         }) {
        EXPECT_NEAR(volume_in("hull.csv", table), 10, 1e-9) << table;
    }
}

TEST(HullFile, ReadsFeetInchesAndEighths) {
    const double cubic_feet = 30 * (2 + 6.5 / 12) * (3 + 0.0625 / 12);
    EXPECT_NEAR(
        volume_in("hull.txt", "x y z\n0 0 0\n0 2-6-4 3-0-0+\n30-0-0 0 0\n30-0-0 2-6-4 3-0-0+\n"),
        cubic_feet * std::pow(foot, 3), 1e-9);
    EXPECT_NEAR(volume_in("hull.txt", "1\n0 0 0\n0 1 1\n\n10 0 0\n10 1 1\n\nEOF\n"),
                10 * std::pow(foot, 3), 1e-9);
}

// The hull is a box with a section of 2 × 1 m. Its stations have their spare point in different
// places, on the bottom and on the side.
TEST(HullFile, StationsWhoseChinesAreAtDifferentPointsKeepTheirShape) {
    EXPECT_NEAR(
        volume_in("hull.csv",
                  "x,y,z\n0,0,0\n0,0.5,0\n0,1,0\n0,1,1\n10,0,0\n10,1,0\n10,1,0.5\n10,1,1\n"),
        20, 1e-9);
}

TEST(HullFile, WholeSectionsMayStartAnywhereAndRunEitherWay) {
    const std::string aft = "x,y,z\n0,-1,0\n0,1,0\n0,1,1\n0,-1,1\n";
    EXPECT_NEAR(volume_in("hull.csv", aft + "10,1,1\n10,1,0\n10,-1,0\n10,-1,1\n"), 20, 1e-9);
    EXPECT_NEAR(volume_in("hull.csv", aft + "10,0.5,0\n10,1,0\n10,1,1\n10,-1,1\n10,-1,0\n"), 20,
                1e-9);
}

TEST(HullFile, ALargeTextStlKeepsItsOrderAndTheLineOfItsFirstFault) {
    Mesh mesh;
    for (int index = 0; index < 60000; ++index) {
        const double x = index;
        mesh.push_back({Vec3{x, 0, 0}, Vec3{x, 1, 0}, Vec3{x, 0, 1}});
    }
    std::string text = text_stl(mesh);
    ASSERT_GT(text.size(), 4 * mebibyte);
    EXPECT_TRUE(parse_stl(text, "hull.stl") == mesh);
    EXPECT_THAT(refusal_of("hull.stl", text.substr(0, text.rfind("endsolid"))),
                testing::HasSubstr("cut short"));

    const std::size_t fault = text.find("vertex", text.size() / 2);
    text.insert(text.rfind("vertex") + 6, " last");
    text.insert(fault + 6, " first");
    const auto line = std::ranges::count(text.substr(0, fault), '\n') + 1;
    EXPECT_THAT(refusal_of("hull.stl", text),
                testing::HasSubstr(fmt::format("hull.stl:{}:", line)));
}

TEST(HullFile, ErrorsNameTheFileAndTheCause) {
    const std::string binary = stl_bytes(clean_hull("box"));
    const std::string text = text_stl(clean_hull("box"));
    const std::vector<std::array<std::string, 3>> cases = {
        {"hull.csv", "x,y,z\n0,0,0\n0,nan,1\n", "hull.csv:3: \"nan\" is not a finite number"},
        {"hull.csv", "x,y,z\n0,0,0\n0,1000,1000\n12000,0,0\n12000,1000,1000\n", "hull.file_unit"},
        {"hull.csv", "x;y;z\n0;0;0\n0;1,5;1.5\n9;0;0\n", "decimal commas"},
        {"hull.csv", "x,y,z\n0,0,0\n0,1-0-0,1\n9,0,0\n9,1,1\n", "bare numbers"},
        {"hull.txt", "0 0.1 0.3 0.2\n0.4 0.9 0.9 1\n1 1 1 1\n0.3 0.5 0.6 0.7\n", "positions"},
        {"hull.dat", "0,3,aft\n0,0\n1,1\n", "announces 3 points"},
        {"hull.txt", "0\n0 0 0\n0 1 1\n\n10 0 0\n10 1 1\n", "cut short"},
        {"hull.stl", binary.substr(0, 500), "hull.stl: the STL file is cut short"},
        {"hull.stl", std::string(binary).replace(80, 4, std::string("\xff\xff\xff\0", 4)),
         "count is false"},
        {"hull.stl", std::string(binary).replace(80, 4, "\xff\xff\xff\xff"), "count is false"},
        {"hull.stl", binary + binary.substr(84, 100), "count is false"},
        {"hull.stl", text.substr(0, text.size() / 2), "cut short"},
        {"hull.stl.gz", gzipped(text).substr(0, 100), "gzip file is cut short"},
        {"hull.stl.gz", gzipped(std::string(8 * mebibyte, ' ')), "unpacks to more than the limit"},
        {"hull.obj", "v 0 0 0\nv 1 0 0\nf 1 2 3\n", "hull.obj:3"},
        {"hull.gf", seed("ghs/barge.gf").substr(0, 150), "hull.gf:"},
        {"hull.gf", "x\n*\nHULL\n9999999\n", "too many sections"},
        {"hull.csv", std::string("PK\3\4\0\0", 6) + "workbook", "save the sheet as CSV"},
        {"hull.csv", "Station,y,z\n0,0,0\n0,1,1\n1,0,0\n1,1,1\n2,0,0\n2,1,1\n", "numbered"},
        {"hull.csv", "x,WL0,WL0.5,WL1,WL2\n0,0,1,1,1\n10,0,1,1,1\n", "numbered"},
        {"hull.txt", "Station 0\n0 0\n1 1\nStation 1\n0 0\n1 1\nStation 2\n0 0\n1 1\n", "numbered"},
        {"hull.txt", "x 0 0.5 0.8 1\n0     1 1\n9 0 0.5 1 1\n", "put a dash"},
        {"hull.csv", "x,y,z\n0,0,0\n0,1,0\n0,1,1\n4,0,0\n9,0,0\n9,1,0\n9,1,1\n", "pinch"},
        {"hull.csv", "x;y;z\n0;0;0\n0;500;900\n9000;0;0\n9000;1.200;900\n", "thousands"},
        {"hull.3dm", "", "*.stl"}};
    for (const auto& [name, bytes, cause] : cases) {
        EXPECT_THAT(refusal_of(name, bytes), HasSubstr(cause));
    }
    EXPECT_THAT(refusal([] { load_hull("absent.stl"); }), HasSubstr("absent.stl"));
}

TEST(HullFile, AFilePastTheLimitIsRefusedUnread) {
    const Scratch scratch;
    std::filesystem::resize_file(scratch.write("hull.csv", ""), most_text_bytes + 1);
    EXPECT_THAT(refusal([&] { load_hull(scratch / "hull.csv"); }),
                HasSubstr("the limit is 16 MiB"));
}

}  // namespace
}  // namespace demihull::test
