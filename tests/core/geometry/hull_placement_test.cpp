#include "formats/hulls/file_axes.hpp"
#include "formats/hulls/stl.hpp"
#include "geometry/holes.hpp"
#include "hydrostatics/solid.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/hulls.hpp"

// These tests cover where a hull lies in its file: half or whole, which way up, which way round,
// and how far out.

namespace demihull::test {
namespace {

using testing::Not;

double monohull_volume(const std::string& name, std::vector<std::string> settings = {}) {
    settings.emplace_back("layout.type=monohull");
    return ordinary_hull(name, settings).hydrostatics().number("volume");
}

Mesh port_half_of(const Mesh& hull) {
    Mesh half = split(hull, {{0, 1, 0}, 0}, 1e-9);
    std::erase_if(half, [](const Triangle& t) { return centroid(t).y < 0; });
    return half;
}

Mesh deckless(Mesh hull) {
    std::erase_if(
        hull, [](const Triangle& t) { return area_vector(t).z > 0.9 * length(area_vector(t)); });
    return hull;
}

// A V prism of 8 m holds 4 m³ below its chines, and the bow beyond it holds another 1/9 m³.
constexpr double chine_hull_volume = 4 + 1.0 / 9;

TEST(HullPlacement, AWholeHullBesideTheOriginIsNotMirrored) {
    EXPECT_NEAR(monohull_volume("deckless-positive-y.obj"), chine_hull_volume, 1e-9);
}

TEST(HullPlacement, AHalfIsMirroredWhereItWasCut) {
    EXPECT_NEAR(monohull_volume("half-off-centre.obj", {"hull.file_holds=half"}), chine_hull_volume,
                1e-9);
    EXPECT_NEAR(monohull_volume("half-off-centre.obj"), chine_hull_volume, 1e-9);
}

TEST(HullPlacement, AWallSidedHalfStaysUpright) {
    EXPECT_NEAR(monohull_volume("wall-sided-half.obj"), 9, 1e-9);
    EXPECT_NEAR(monohull_volume("wall-sided-half.obj", {"hull.file_holds=half"}), 9, 1e-9);
    EXPECT_NEAR(
        monohull_volume("wall-sided-half.obj", {"hull.file_holds=hull", "hull.file_axes=x,y,z"}),
        4.5, 1e-9);
}

TEST(HullPlacement, ABottomAndOneSideAreHalfABox) {
    const std::string half =
        "v 0 0 0\nv 0 1.5 0\nv 0 1.5 1\nv 8 0 0\nv 8 1.5 0\nv 8 1.5 1\nf 1 2 5 4\nf 2 3 6 5\n";
    EXPECT_NEAR(enclosed_volume(parse_hull(half, "half.obj").mesh), 24, 1e-9);
    EXPECT_NEAR(enclosed_volume(parse_hull(half, "half.obj", {.holds = FileHolds::Half}).mesh), 24,
                1e-9);
}

TEST(HullPlacement, EveryWayOfDrawingAHullGivesTheSameVolume) {
    for (const std::string name : {"box", "transom", "wigley", "float"}) {
        const Mesh hull = clean_hull(name);
        const Box box = bounds(hull);
        const double draft = std::lerp(box.low.z, box.high.z, 0.4);
        const double right = Solid(hull).immerse({}, draft).volume;
        const auto expect_right = [&](const Mesh& drawn, const std::string& how,
                                      const ImportOptions& options = {}) {
            const ImportedHull read = imported(drawn, options);
            EXPECT_NEAR(Solid(read.mesh).immerse({}, draft).volume / right, 1, 1e-3)
                << name << ", " << how << ": " << notes_of(read);
        };
        for (const double y : {0.0, box.high.y, -box.high.y, 2.5 + box.high.y, -7.0}) {
            SCOPED_TRACE(y);
            const auto placed = [y](const Mesh& mesh) { return translated(mesh, {0, y, 0}); };
            expect_right(placed(hull), "whole");
            expect_right(placed(deckless(hull)), "whole and deckless");
            expect_right(placed(port_half_of(hull)), "half");
            expect_right(placed(deckless(port_half_of(hull))), "half and deckless");
            expect_right(placed(deckless(port_half_of(hull))), "a stated half",
                         {.holds = FileHolds::Half});
            expect_right(placed(closed(port_half_of(hull))), "a stated, closed half",
                         {.holds = FileHolds::Half});
        }
        const auto y_up = [](const Mesh& mesh) {
            return moved(mesh, [](const Vec3& p) { return Vec3{p.x, p.z, -p.y}; });
        };
        if (name != "box") {
            expect_right(y_up(hull), "y up");
            expect_right(y_up(deckless(hull)), "y up and deckless");
            expect_right(y_up(port_half_of(hull)), "half with y up");
            EXPECT_THAT(notes_of(imported(y_up(closed(port_half_of(hull))))),
                        HasSubstr("file_axes"));
        }
    }
}

TEST(HullPlacement, ADemihullInItsPlaceGivesTheSpacing) {
    Project boat = ordinary_hull("demihull-in-place.obj", {"layout.type=catamaran"});
    EXPECT_NEAR(boat.dimensions().number("spacing"), 7, 1e-9);
    EXPECT_NEAR(boat.hydrostatics().number("bm_transverse"), 2 * (10 * 3.5 * 3.5 + 10 / 12.0) / 10,
                1e-9);
    EXPECT_THAT(warnings(boat.gz(), WarningCode::HullFile), HasSubstr("give layout.spacing"));
    boat.set("layout.spacing", "5");
    EXPECT_NEAR(boat.dimensions().number("spacing"), 5, 1e-9);
    boat.set("layout.length_spacing_ratio", "2.5");
    EXPECT_NEAR(boat.dimensions().number("spacing"), 4, 1e-9);
}

// The prism's upright side is inboard at y = 2, and at a draft of 1 m it is 1 m wide.
TEST(HullPlacement, AnAsymmetricDemihullMayBeDrawnOnEitherSide) {
    const Scratch scratch;
    const Mesh port = moved(box_between({0, 2, 0}, {10, 4, 2}),
                            [](const Vec3& p) { return Vec3{p.x, p.z == 0 ? 2 : p.y, p.z}; });
    for (const Mesh& mesh : {port, inside_out(moved(port, mirrored))}) {
        Project boat = with(Project(scratch.write("hull.stl", stl_bytes(mesh))),
                            {"hull.draft=1", "layout.type=catamaran"});
        EXPECT_NEAR(boat.hydrostatics().number("bm_transverse"),
                    2 * (10 * 2.5 * 2.5 + 10 / 12.0) / 10, 1e-6);
    }
}

TEST(HullPlacement, AFloatInItsPlaceStaysThere) {
    const Scratch scratch;
    Project boat = with(
        Project(scratch.write("main.stl", stl_bytes(box_between({0, -0.5, 0}, {10, 0.5, 1.5})))),
        {"hull.draft=0.5", "layout.type=trimaran"});
    boat.set("float.file",
             scratch.write("float.stl", stl_bytes(box_between({4, 3.75, 0.25}, {10, 4.25, 1})))
                 .string());
    EXPECT_NEAR(boat.dimensions().number("spacing"), 8, 1e-9);
    EXPECT_NEAR(boat.hydrostatics().number("volume"), 5 + 1.5, 1e-9);
    EXPECT_NEAR(boat.hydrostatics().number("lcb"), (5 * 5 + 1.5 * 7) / 6.5, 1e-9);
}

TEST(HullPlacement, AHullThatLooksUpsideDownNamesTheAxesThatRightIt) {
    Project boat = ordinary_hull("z-down.obj", {"layout.type=monohull", "hull.draft=0"});
    EXPECT_THAT(warnings(boat.hydrostatics(), WarningCode::HullFile),
                testing::AllOf(HasSubstr("upside down"), HasSubstr(R"(file_axes = "x,-y,-z")")));
    boat.set("hull.file_axes", "x,-y,-z");
    EXPECT_NEAR(boat.hydrostatics().number("volume"), 5, 1e-9);
    EXPECT_EQ(warnings(boat.hydrostatics(), WarningCode::HullFile), "");
}

TEST(HullPlacement, FairHullsAreDoubtedOnlyWhenTheyAreTurned) {
    const Scratch scratch;
    with({}, {"layout.type=monohull"}).export_surface(scratch / "hull.stl");
    for (const Mesh& hull : {clean_hull("transom"), load_hull(scratch / "hull.stl").mesh}) {
        EXPECT_EQ(notes_of(imported(hull)), "");
        EXPECT_THAT(notes_of(imported(FileAxes{}.turned().apply(hull))),
                    HasSubstr(R"(file_axes = "-x,-y,z")"));
        EXPECT_THAT(notes_of(imported(FileAxes{}.capsized().apply(hull))),
                    HasSubstr("upside down"));
        EXPECT_THAT(refusal([&] { imported(FileAxes{}.capsized().apply(deckless(hull))); }),
                    HasSubstr("upside down"));
        EXPECT_EQ(notes_of(imported(FileAxes{}.turned().apply(hull), {.axes = "x,y,z"})), "");
    }
}

TEST(HullPlacement, ASurfaceThatEndsAtTheWaterlineFloatsThere) {
    EXPECT_NEAR(monohull_volume("wetted-only.obj", {"hull.draft=auto"}), 10, 1e-9);
    Project boat = ordinary_hull("wetted-only.obj", {"layout.type=monohull", "hull.draft=0"});
    const Results table = boat.hydrostatics();
    EXPECT_NEAR(table.number("volume"), 10, 1e-9);
    EXPECT_NEAR(table.number("waterplane_area"), 20, 1e-9);
    EXPECT_NEAR(table.number("wetted_area"), 32, 1e-9);
    EXPECT_THAT(warnings(table, WarningCode::HullFile), HasSubstr("ends at the waterline"));
    EXPECT_NEAR(column(boat.rao({{30}}), "heave")[0], 1, 0.05);
    EXPECT_NE(text_value(boat.criteria(), "verdict"), "pass");
}

// The figures are from a separate calculation on each file, or are published: see the README beside
// the files.
TEST(OutsideHulls, HaveTheirKnownVolumes) {
    const std::filesystem::path folder = source_path("../shared/hulls/outside");
    if (!std::filesystem::exists(folder)) {
        GTEST_SKIP() << "Other people's hull files are not part of the project.";
    }
    for (const auto& [name, draft, volume] : {std::tuple{"dtmb5415.stl", 6.15, 8386.5},
                                              {"dtc_scaled.stl.gz", 0.244, 0.827},
                                              {"tug16_delftship_grid.csv", 1.25, 41.76},
                                              {"ship110_station_blocks.dat", 5, 7055}}) {
        const ImportedHull hull = load_hull(folder / name);
        EXPECT_NEAR(Solid(hull.mesh).immerse({}, draft).volume / volume, 1, 0.002) << name;
        EXPECT_THAT(notes_of(hull), Not(HasSubstr("file_axes"))) << name;
    }
    // The known 14,658 m³ takes the areas of the sections as linear between them, which overstates
    // a tapering end. Taking each stretch as a frustum gives 14,618 m³, and a loft lies between.
    EXPECT_THAT(enclosed_volume(load_hull(folder / "hull_30fr.gf").mesh),
                testing::AllOf(testing::Gt(14618), testing::Lt(14658)));
    const ImportedHull tunnel =
        load_hull(folder / "sterjoe_catamaran.stl", {.unit = FileUnit::Millimetre});
    EXPECT_NEAR(bounds(tunnel.mesh).size().x, 6, 0.01);
    EXPECT_EQ(tunnel.axes, "-y,x,z");
    EXPECT_EQ(tunnel.holds, FileHolds::Vessel);
}

}  // namespace
}  // namespace demihull::test
