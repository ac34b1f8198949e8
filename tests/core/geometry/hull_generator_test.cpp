#include "formats/files.hpp"
#include "formats/hulls/stl.hpp"
#include "geometry/clip.hpp"
#include "geometry/repair/surface.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

Mesh exported(Project& project) {
    const Scratch scratch;
    project.export_surface(scratch / "vessel.stl");
    return parse_stl(read_bytes(scratch / "vessel.stl"), "vessel.stl");
}

struct Underwater {
    double volume = 0;
    double moment = 0;
    double waterplane = 0;
};

// Integrates over vertical columns of water, which is independent of the product's method.
Underwater measure(const Mesh& mesh, double draft) {
    Underwater sums;
    for (const Triangle& triangle : mesh) {
        clip(triangle, level_plane(draft).heights_of(triangle))
            .for_each_triangle([&](const Triangle& wet) {
                const double plan_area = -area_vector(wet).z;
                sums.waterplane += plan_area;
                for (std::size_t i = 0; i < 3; ++i) {
                    const Vec3 middle = (wet[i] + wet[(i + 1) % 3]) / 2;
                    sums.volume += plan_area / 3 * (draft - middle.z);
                    sums.moment += plan_area / 3 * (draft - middle.z) * middle.x;
                }
            });
    }
    return sums;
}

Underwater expect_as_asked(const std::vector<std::string>& settings) {
    SCOPED_TRACE(testing::PrintToString(settings));
    Project project = with({}, settings);
    const Mesh mesh = exported(project);
    const Results asked = project.dimensions();
    const Underwater measured = measure(mesh, asked.number("draft"));
    const double rectangles = 2 * asked.number("length_waterline") * asked.number("beam_waterline");
    EXPECT_TRUE(open_edges(mesh).empty());
    EXPECT_NEAR(
        measured.volume / (rectangles * asked.number("draft") * asked.number("block_coefficient")),
        1, 0.002);
    EXPECT_NEAR(measured.waterplane / (rectangles * asked.number("waterplane_coefficient")), 1,
                0.002);
    EXPECT_NEAR(bounds(mesh).size().x / asked.number("length_overall"), 1, 1e-5);
    EXPECT_NEAR(bounds(mesh).low.z, 0, 1e-6);
    return measured;
}

TEST(HullGenerator, HalmesCruiserDisplacesHisMass) {
    EXPECT_NEAR(expect_as_asked({}).volume * 1025, 7136.42, 0.1);
}

TEST(HullGenerator, MakesADeepVBeachCat) {
    expect_as_asked({"hull.length_waterline=5.5", "hull.length_beam_ratio=16",
                     "hull.beam_draft_ratio=1.2", "hull.midship_coefficient=0.55"});
}

TEST(HullGenerator, MakesAFullWorkboat) {
    for (const std::string prismatic : {"0.59", "0.7", "0.82"}) {
        expect_as_asked({"hull.length_waterline=24", "hull.length_beam_ratio=8",
                         "hull.midship_coefficient=0.98", "hull.waterplane_coefficient=0.85",
                         "hull.prismatic_coefficient=" + prismatic});
    }
}

TEST(HullGenerator, RandomHullsHaveTheirCoefficientsAndCentre) {
    Dice dice(4);
    for (int boat = 0; boat < 40; ++boat) {
        const double lcb_ratio = dice.between(0.44, 0.51);
        const Underwater measured = expect_as_asked(
            {dice.setting("hull.length_beam_ratio", 7, 20),
             dice.setting("hull.beam_draft_ratio", 1.1, 3.5),
             dice.setting("hull.midship_coefficient", 0.55, 0.98),
             dice.setting("hull.prismatic_coefficient", 0.54, 0.7),
             dice.setting("hull.flare", 1, 1.8), dice.setting("hull.sheer", -0.2, 0.4),
             dice.setting("hull.length_overall", 12, 14), "hull.length_waterline=12",
             "hull.lcb_ratio=" + std::to_string(lcb_ratio)});
        EXPECT_NEAR(measured.moment / measured.volume / 12, lcb_ratio, 2e-4);
    }
}

TEST(HullGenerator, RockerAndTransomSetTheEndsOfTheKeel) {
    Project project =
        with({}, {"layout.type=monohull", "hull.length_overall=12", "hull.length_waterline=12",
                  "hull.draft=0.6", "hull.rocker=0.5", "hull.transom_immersion=0.25",
                  "hull.transom_beam_ratio=0.6", "hull.beam_waterline=1"});
    const Mesh mesh = exported(project);
    EXPECT_NEAR(bounds(slice(mesh, station_plane(1e-4))).low.z, 0.45, 1e-3);
    EXPECT_NEAR(bounds(slice(mesh, station_plane(11.8))).low.z, 0.3, 0.02);
    const std::vector<Polyline> transom =
        parts_below(slice(mesh, station_plane(1e-4)).at(0), level_plane(0.6));
    EXPECT_NEAR(bounds(transom).size().y, 0.6, 1e-3);
}

TEST(HullGenerator, ABridgeDeckJoinsTheHullsIntoOneClosedSurface) {
    Project project = with({}, {"layout.bridge_deck=true"});
    const Mesh mesh = exported(project);
    EXPECT_TRUE(open_edges(mesh).empty());
    EXPECT_EQ(patches_of(mesh.size(), Edges(Surface::of(mesh).faces)).count, 1);
    EXPECT_NEAR(bounds(slice(mesh, {{0, 1, 0}, 0.1})).low.z, 0.574163 + 0.72, 1e-5);
}

TEST(HullGenerator, CoefficientsThatNoHullHasAreRefusedByName) {
    const auto refused = [](const std::vector<std::string>& settings) {
        return refusal([&] { with({}, settings).dimensions(); });
    };
    EXPECT_THAT(refused({"hull.prismatic_coefficient=0.9", "hull.waterplane_coefficient=0.6"}),
                HasSubstr("hull.prismatic_coefficient: no fair hull"));
    EXPECT_THAT(refused({"hull.lcb_ratio=0.69"}), HasSubstr("no fair"));
    EXPECT_THAT(refused({"hull.length_waterline=12", "hull.length_overall=11"}),
                HasSubstr("hull.length_overall"));
}

}  // namespace
}  // namespace demihull::test
