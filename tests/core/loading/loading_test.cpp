#include <fmt/format.h>
#include "demihull/error.hpp"
#include "design/design.hpp"
#include "formats/pasted_cells.hpp"
#include "numerics/constants.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

// Returns a catamaran of two boxes of 20 × 2 × 2.5 m, 7 m apart, with a tank of 4 × 2 × 1 m.
Project boxes_with(const std::string& load_case) {
    return project_of(R"(
        [hull]
        file = "box.stl"
        draft = 1
        [layout]
        spacing = 7
        [[tank]]
        name = "Fuel"
        density = 850
        x = [8, 12]
        y = [-1, 1]
        z = [2, 3]
        [[load_case]]
        mass = 60000
        lcg = 10
        vcg = 2
        )" + load_case);
}

TEST(Loading, ItemsAndTanksAddUpByTheirMoments) {
    const Results results = boxes_with(R"(fill = { Fuel = 1 }
        [[load_case.item]]
        name = "Passengers"
        count = 40
        lcg = 12
        tcg = -1
        vcg = 4
        [[load_case.item]]
        name = "Luggage"
        count = 40
        lcg = 4
        vcg = 3)")
                                .gz();
    constexpr double mass = 60000 + 3000 + 200 + 6800;
    EXPECT_DOUBLE_EQ(results.number("mass"), mass);
    EXPECT_NEAR(results.number("lcg"), (66800 * 10 + 3000 * 12 + 200 * 4) / mass, 1e-12);
    EXPECT_NEAR(results.number("tcg"), -3000 / mass, 1e-12);
    EXPECT_NEAR(results.number("vcg"), (60000 * 2 + 3000 * 4 + 200 * 3 + 6800 * 2.5) / mass, 1e-12);
}

TEST(Loading, ASlackTankLowersGmAndGzByItsInertia) {
    constexpr double mass = 63400;
    constexpr double vcg = (60000 * 2 + 3400 * 2.25) / mass;
    constexpr double correction = 850 * 4 * 8.0 / 12 / mass;
    const Results slack = boxes_with("fill = { Fuel = 0.5 }").gz({{30}});
    const Results frozen =
        with(boxes_with(""), {"load_case.mass=63400", fmt::format("load_case.vcg={}", vcg)})
            .gz({{30}});
    EXPECT_NEAR(slack.number("free_surface_correction"), correction, 1e-12);
    EXPECT_NEAR(slack.number("gm"), frozen.number("gm") - correction, 1e-8);
    EXPECT_NEAR(column(slack, "gz")[0], column(frozen, "gz")[0] - correction / 2, 1e-8);
}

TEST(Loading, AFullOrEmptyTankHasNoFreeSurface) {
    for (const std::string fill : {"0", "100 %"}) {
        EXPECT_EQ(with(boxes_with(""), {"load_case.fill.Fuel=" + fill})
                      .gz()
                      .number("free_surface_correction"),
                  0);
    }
}

// A wall-sided vessel lists to tan φ (GM + BM tan² φ / 2) = tcg.
TEST(Loading, EachCaseShowsHowItFloats) {
    const Results results = boxes_with(R"(
        [[load_case]]
        name = "Listing"
        mass = 82000
        lcg = 10
        tcg = -0.5
        vcg = 2.5
        [[load_case]]
        name = "Sunk"
        mass = 300000)")
                                .loading();
    constexpr double bm = 2 * (20 * 8.0 / 12 + 40 * 3.5 * 3.5) / 80;
    const double slope = std::tan(radians(column(results, "list")[1]));
    EXPECT_NEAR(column(results, "draft")[0], 60000.0 / 1025 / 80, 1e-9);
    EXPECT_NEAR(column(results, "trim")[0], 0, 1e-6);
    EXPECT_NEAR(slope * (bm - 2 + bm / 2 * slope * slope), 0.5, 1e-6);
    EXPECT_TRUE(std::isnan(column(results, "draft")[2]));
    EXPECT_THAT(warnings(results, WarningCode::NoEquilibrium),
                HasSubstr("\"Sunk\": load_case.mass"));
}

TEST(Loading, OneItemWithNoHeightMakesEveryResultAnEstimate) {
    Project project = boxes_with("[[load_case.item]]\nname = \"Cargo\"\nmass = 5000");
    for (const Results& results :
         {project.gz(), project.gz({.method = GzMethod::BenedekA}), project.loading(),
          project.criteria(), project.capsize(), project.rao({{2}})}) {
        EXPECT_THAT(warnings(results, WarningCode::Assumption), HasSubstr("rough estimate"));
    }
}

TEST(Loading, BadTanksAreRefusedByName) {
    EXPECT_THAT(refusal([] { boxes_with("fill = { Fule = 0.5 }"); }),
                HasSubstr("no tank \"Fule\""));
    EXPECT_THAT(refusal([] { boxes_with("fill = { Fuel = 50 }"); }), HasSubstr("load_case.fill"));
    EXPECT_THAT(refusal([] { project_of("[[tank]]\nx = [1, 2]").gz(); }), HasSubstr("tank.y"));
}

std::vector<WeightItem> pasted(std::string_view cells) {
    PasteTarget target;
    for (const Parameter& each : list_columns(List::Items)) {
        target.columns.push_back(&each);
    }
    return with_pasted_cells({}, target, cells).load_cases[0].items;
}

TEST(Paste, BareCellsFillTheColumnsInOrder) {
    const std::vector<WeightItem> items = pasted("Engine\t2\t310,5\t2,1\t\t0,6\r\nCrew\t4\r\n");
    ASSERT_EQ(items.size(), 2);
    EXPECT_EQ(items[0].mass(), 310.5);
    EXPECT_EQ(items[0].vcg(), 0.6);
    EXPECT_FALSE(items[0].tcg.pinned() || items[1].mass.pinned());
}

TEST(Paste, AHeaderNamesTheColumnsAndTheirUnits) {
    const std::vector<WeightItem> items =
        pasted("Weights\n\nVCG (mm)\tItem\tWeight (t)\n1500\tMast\t0.25\n");
    ASSERT_EQ(items.size(), 1);
    EXPECT_EQ(items[0].name(), "Mast");
    EXPECT_DOUBLE_EQ(items[0].mass(), 250);
    EXPECT_DOUBLE_EQ(items[0].vcg(), 1.5);
}

TEST(Paste, ANumberedItemIsNoComment) {
    EXPECT_EQ(pasted("# aft\n#1 engine\t1\t250").size(), 1);
}

TEST(Paste, WhatCouldBeMisreadIsRefusedWithItsRow) {
    EXPECT_THAT(refusal([] { pasted("Mast\t1\t250\nTotal\t1\t250"); }), HasSubstr("twice"));
    EXPECT_THAT(refusal([] { pasted("Mast\t1\t250\nHull\t1\t1,250"); }), HasSubstr("row:2"));
}

}  // namespace
}  // namespace demihull::test
