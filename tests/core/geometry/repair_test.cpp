#include "geometry/clip.hpp"
#include "geometry/holes.hpp"
#include "hydrostatics/solid.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/hulls.hpp"

// Each fault is put into a clean hull, and the repaired hull must have the clean one's volumes.

namespace demihull::test {
namespace {

class Repair : public testing::TestWithParam<std::string> {
protected:
    void expect_mended(const Mesh& faulty, const std::string& note,
                       const ImportOptions& options = {}) const {
        SCOPED_TRACE(note);
        const ImportedHull hull = imported(faulty, options);
        EXPECT_THAT(notes_of(hull), HasSubstr(note));
        EXPECT_TRUE(open_edges(hull.mesh).empty());
        for (const double share : {0.4, 1.1}) {
            const double draft = std::lerp(box.low.z, box.high.z, share);
            const Immersion right = Solid(clean).immerse({}, draft);
            const Immersion found = Solid(hull.mesh).immerse({}, draft);
            EXPECT_NEAR(found.volume / right.volume, 1, 0.002);
            EXPECT_LT(length(found.buoyancy_centre - right.buoyancy_centre), 0.001 * box.size().x);
        }
    }

    Mesh without(const std::function<bool(const Triangle&)>& unwanted) const {
        Mesh mesh = clean;
        std::erase_if(mesh, unwanted);
        return mesh;
    }

    static Vec3 facing(const Triangle& t) { return area_vector(t) / length(area_vector(t)); }
    static bool is_deck(const Triangle& t) { return facing(t).z > 0.9; }
    static bool is_transom(const Triangle& t) { return facing(t).x < -0.999; }

    Mesh port_side() const {
        Mesh half = split(clean, {{0, 1, 0}, 0}, 1e-9);
        std::erase_if(half, [](const Triangle& t) { return centroid(t).y < 0; });
        return half;
    }

    // Returns the mesh with every triangle moved slightly apart from its neighbours.
    Mesh shaken(const Mesh& mesh, double gap) {
        return moved(mesh, [&](const Vec3& corner) {
            return corner +
                   Vec3{dice.between(-1, 1), dice.between(-1, 1), dice.between(-1, 1)} * gap;
        });
    }

    Mesh mixed(Mesh mesh) {
        for (Triangle& triangle : mesh) {
            std::swap(triangle[0], triangle[dice.between(0, 1) < 0.5 ? 1 : 0]);
        }
        return mesh;
    }

    Mesh clean = clean_hull(GetParam());
    Box box = bounds(clean);
    Dice dice{31};
};

INSTANTIATE_TEST_SUITE_P(Hulls, Repair, testing::Values("box", "transom", "wigley", "float"),
                         [](const auto& hull) { return hull.param; });

TEST_P(Repair, LeavesACleanHullAlone) {
    EXPECT_EQ(notes_of(imported(clean)), "");
    EXPECT_NEAR(enclosed_volume(imported(clean).mesh), enclosed_volume(clean), 1e-9);
}

TEST_P(Repair, TurnsFacesOutwards) {
    expect_mended(inside_out(clean), "faced inwards");
    expect_mended(mixed(clean), "faced inwards");
}

TEST_P(Repair, ClosesCracks) {
    expect_mended(shaken(clean, 1e-6 * box.size().x), "Cracks");
    expect_mended(shaken(clean, 2e-5 * box.size().x), "Cracks");
    // The bow is meshed more finely, and stands a little apart.
    const auto is_forward = [&](const Triangle& t) { return centroid(t).x > box.centre().x; };
    expect_mended(
        together(without(is_forward), translated(subdivided(without(std::not_fn(is_forward))),
                                                 {3e-5 * box.size().x, 0, 0})),
        "Cracks");
}

TEST_P(Repair, DropsDuplicateAndDegenerateFaces) {
    expect_mended(together(clean, clean), "Duplicate");
    expect_mended(together(clean, inside_out({clean[1], clean[5]})), "Duplicate");
    const auto& [a, b, c] = clean[3];
    expect_mended(together(clean, {{a, a, b}, {c, c, c}, {a, (a + b) / 2, b}}), "degenerate");
}

TEST_P(Repair, ClosesAnOpenDeckAndTransomWithAWarning) {
    expect_mended(without(is_deck), "large angles");
    expect_mended(without([](const Triangle& t) { return is_deck(t) || is_transom(t); }),
                  "large angles");
}

TEST_P(Repair, MirrorsHalfAHull) {
    expect_mended(port_side(), "mirrored");
    expect_mended(moved(port_side(), [](const Vec3& p) { return Vec3{p.x, -p.y, p.z}; }),
                  "mirrored");
    Mesh wide = split(clean, {{0, 1, 0}, -0.004 * box.size().y}, 1e-9);
    std::erase_if(wide, [&](const Triangle& t) { return centroid(t).y < -0.004 * box.size().y; });
    expect_mended(wide, "mirrored");
    expect_mended(closed(port_side()), "mirrored", {.holds = FileHolds::Half});
    expect_mended(translated(port_side(), {0, 3, 0}), "mirrored", {.holds = FileHolds::Half});
}

TEST_P(Repair, CountsOverlappingPartsOnce) {
    const auto at = [&](double share) {
        return station_plane(std::lerp(box.low.x, box.high.x, share));
    };
    const Vec3 small = box.size() / 20;
    expect_mended(together(clean, box_between(box.centre() - small, box.centre() + small)),
                  "counts once");
    expect_mended(together(solid_below(clean, at(0.613)), solid_below(clean, at(0.387).reversed())),
                  "");
}

TEST_P(Repair, MendsEveryFaultAtOnce) {
    Mesh half = port_side();
    std::erase_if(half, [](const Triangle& t) { return is_deck(t) || is_transom(t); });
    half = mixed(shaken(together(half, {half.front(), half.back()}), 1e-6 * box.size().x));
    expect_mended(moved(half, [](const Vec3& p) { return Vec3{p.y, -p.x, p.z} * 1000; }),
                  "mirrored", {.unit = FileUnit::Millimetre, .axes = "-y,x,z"});
}

TEST(RepairOf, OverlappingBoxesGivesTheVolumeOfTheirUnion) {
    const Mesh hull = box_between({0, -1, 0}, {20, 1, 2});
    const auto volume_with = [&](const Vec3& low, const Vec3& high) {
        return enclosed_volume(
            imported(together(hull, box_between(low, high)), {.axes = "x,y,z"}).mesh);
    };
    EXPECT_NEAR(volume_with({5, -0.5, 1}, {10, 0.5, 3}), 80 + 5, 1e-6);
    EXPECT_NEAR(volume_with({0, -1, 0}, {12, 1, 2}), 80, 1e-6);
    EXPECT_NEAR(volume_with({10, -1, 0}, {24, 1, 2}), 96, 1e-6);
    EXPECT_NEAR(volume_with({5, -0.5, 2}, {10, 0.5, 3}), 80 + 5, 1e-4);
    EXPECT_NEAR(volume_with({20, -1, 0}, {24, 1, 2}), 96, 1e-4);
}

Mesh without_side(Mesh box, const Vec3& outwards) {
    std::erase_if(box, [&](const Triangle& t) { return dot(area_vector(t), outwards) > 0; });
    return box;
}

TEST(RepairOf, PontoonsOpenUnderTheirDeckAreKept) {
    const Mesh pontoon = without_side(box_between({0, 2, 0}, {10, 3, 1}), {0, 0, 1});
    const Mesh raft = together(with_mirror_image(pontoon), box_between({0, -3, 1}, {10, 3, 1.25}));
    EXPECT_NEAR(enclosed_volume(imported(raft).mesh), 20 + 15, 1e-3);
}

TEST(RepairOf, ACatamaranIsFoundFromItsHalfOrOffTheCentreline) {
    const Mesh hull = box_between({0, 2, 0}, {10, 3, 2});
    const Mesh beam = box_between({4, 0, 1.25}, {5, 2.5, 1.5});
    for (const Mesh& mesh :
         {together(hull, beam), together(hull, without_side(beam, {0, -1, 0})),
          translated(together(with_mirror_image(hull), box_between({4, -2.5, 1.25}, {5, 2.5, 1.5})),
                     {0, 2.5, 0})}) {
        const ImportedHull read = imported(mesh);
        EXPECT_EQ(read.holds, FileHolds::Vessel);
        EXPECT_NEAR(read.lobes.outer, 2.5, 1e-6);
        EXPECT_NEAR(enclosed_volume(read.mesh), 40 + 1, 1e-6);
    }
}

TEST(RepairOf, AGapRightRoundTheHullIsRefused) {
    const Mesh parted = together(without_side(box_between({0, -1, 0}, {5, 1, 2}), {1, 0, 0}),
                                 without_side(box_between({5.2, -1, 0}, {10, 1, 2}), {-1, 0, 0}));
    EXPECT_THAT(refusal([&] { imported(parted); }), HasSubstr("from x = 5 to 5.2 m"));
}

TEST(RepairOf, AHoleInTheSideIsRefusedWithItsPlace) {
    Mesh mesh = clean_hull("transom");
    const Box box = bounds(mesh);
    std::erase_if(mesh, [&](const Triangle& t) {
        return centroid(t).y > 0 && area_vector(t).z <= 0 &&
               std::abs(centroid(t).x - box.centre().x) < 0.2 * box.size().x;
    });
    EXPECT_THAT(refusal([&] { imported(mesh); }), HasSubstr("leaks through a hole from x = "));
}

TEST(RepairOf, AHullAlongYIsTurnedWithItsTransomAft) {
    const Mesh clean = clean_hull("transom");
    for (const double sign : {1.0, -1.0}) {
        const ImportedHull hull = imported(
            moved(clean, [sign](const Vec3& p) { return Vec3{-sign * p.y, sign * p.x, p.z}; }));
        EXPECT_EQ(hull.axes, sign > 0 ? "y,-x,z" : "-y,x,z");
        EXPECT_THAT(notes_of(hull), HasSubstr("file_axes"));
    }
    EXPECT_EQ(imported(moved(clean, [](const Vec3& p) { return Vec3{p.x, p.z, -p.y}; })).axes,
              "x,-z,y");
}

TEST(RepairOf, AnAbsurdSizeAsksForTheUnit) {
    const Mesh large = moved(clean_hull("box"), [](const Vec3& p) { return p * 1000; });
    EXPECT_THAT(refusal([&] { imported(large); }), HasSubstr(R"(file_unit = "mm" it is 20 m)"));
    EXPECT_NEAR(enclosed_volume(imported(large, {.unit = FileUnit::Millimetre}).mesh), 100, 1e-9);
    EXPECT_THAT(refusal([] { imported(clean_hull("box"), {.unit = FileUnit::Millimetre}); }),
                HasSubstr("hull.file_unit"));
}

}  // namespace
}  // namespace demihull::test
