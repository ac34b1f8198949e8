#include <fmt/format.h>
#include "numerics/constants.hpp"
#include "numerics/solvers.hpp"
#include "stability/benedek.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

TEST(Benedek, MatchesHisCatamaranFromItsCurvesAlone) {
    const std::vector<ReferenceRow> rows = reference("benedek");
    ASSERT_EQ(rows.size(), 15);
    for (const auto& [method, key] :
         {std::pair{GzMethod::BenedekA, "moment_a"}, {GzMethod::BenedekB, "moment_b"}}) {
        const Results results =
            Project(case_file("benedek")).gz({.heels = numbers(rows, "heel"), .method = method});
        for (std::size_t i = 0; i < rows.size(); ++i) {
            EXPECT_NEAR(column(results, "moment")[i] / 9810, rows[i][key], 0.02) << rows[i]["heel"];
        }
    }
}

// The expected levers are those of upright boxes at drafts of 1 ± 3.5 tan φ, until one is dry.
TEST(Benedek, OnBoxesFollowsTheClosedFormsOfBothBranches) {
    const Results results = box_catamaran().gz({.heels = {8, 20}, .method = GzMethod::BenedekB});
    const double both = radians(8);
    const double rise = 3.5 * std::tan(both);
    EXPECT_NEAR(
        column(results, "gz")[0],
        3.5 * rise * std::cos(both) + ((1 + rise * rise) / 2 + 1.0 / 3 - 2.5) * std::sin(both),
        1e-8);
    const double flying = radians(20);
    EXPECT_NEAR(column(results, "gz")[1],
                3.5 * std::cos(flying) + (1 + 1.0 / 6 - 2.5) * std::sin(flying), 1e-8);
    EXPECT_NEAR(results.table("benedek").column("volume_2").numbers[1], 80, 1e-6);
}

// Benedek's table 2 prints 0.49 % for the second value.
TEST(Benedek, ErrorTablesAreHis) {
    EXPECT_NEAR(benedek_error_a(5), 0.0132, 5e-5);
    EXPECT_NEAR(benedek_error_b(5, 30), 0.0046, 5e-5);
}

TEST(Benedek, AHullKnownByItsCurvesSaysWhatItCannotHave) {
    Project project(case_file("benedek"));
    EXPECT_EQ(text_value(project.gz(), "gz_method"), "benedek-b");
    for (const Results& results : {project.gz({.method = GzMethod::Exact}), project.dimensions(),
                                   project.capsize(), project.rao(), project.cross_curves()}) {
        EXPECT_THAT(warnings(results, WarningCode::NotApplicable), HasSubstr("hydrostatic curves"));
    }
    EXPECT_THAT(refusal([&] { with(std::move(project), {"load_case.mass=16 t"}).gz(); }),
                HasSubstr("too heavy for the hydrostatic curves"));
}

// The outer bilge, 4.5 m out and 1 m down, emerges first.
TEST(Methods, WallSidedIsExactOnBoxesUntilABilgeEmergesAndThenSaysSo) {
    const Results results = box_catamaran().gz({.heels = {12, 25}, .method = GzMethod::WallSided});
    EXPECT_NEAR(results.number("gz_method_limit"), degrees(std::atan(1 / 4.5)), 1e-4);
    EXPECT_NEAR(column(results, "error")[0], 0, 1e-8);
    EXPECT_GT(column(results, "error")[1], 2);
    EXPECT_THAT(column(results, "within_range"), testing::ElementsAre(1, 0));
    EXPECT_THAT(warnings(results, WarningCode::OutsideRange), HasSubstr("only to 12.5°"));
}

TEST(Methods, SmallAngleIsGmTimesTheSine) {
    EXPECT_NEAR(
        column(box_catamaran().gz({.heels = {30}, .method = GzMethod::SmallAngle}), "gz")[0],
        (0.5 + 1.0 / 3 + 12.25 - 2.5) / 2, 1e-9);
}

// At 41 t one box floats at 1 m, and the water turns about its centreline there.
TEST(Landmarks, OfBoxesMatchTheGeometry) {
    const Results results = project_of(R"(
        hull.file = "box.stl"
        layout.spacing = 7
        load_case = [{ mass = 41000, lcg = 10, vcg = 2 }]
        opening = [{ x = 10, y = 4.5, z = 1.5 }])")
                                .gz();
    EXPECT_NEAR(results.number("lift_off_angle"), degrees(std::atan(1 / 6.0)), 1e-4);
    EXPECT_NEAR(results.number("downflooding_angle"), degrees(std::atan(0.5)), 1e-4);

    // Past 45° the wet section is a triangle of 2 m² with a side of 2.5 m.
    EXPECT_NEAR(results.number("deck_edge_angle"), degrees(std::atan(2.5 / 1.6)), 1e-4);
}

TEST(Landmarks, AnOpeningOnOneSideFloodsOnThatSide) {
    const Results results =
        project_of("opening = [{ x = 5, y = 3.3, z = 1.2, both_sides = false }]").gz();
    EXPECT_LT(results.number("downflooding_angle_port"), 90);
    EXPECT_FALSE(results.number("downflooding_angle") < 90);
}

TEST(CurvesOfForm, OfBoxesMatchTheClosedForms) {
    const Results results = box_catamaran().hydrostatics({1});
    EXPECT_NEAR(column(results, "tpc")[0], 80 * 1025, 1e-6);
    EXPECT_NEAR(column(results, "mtc")[0], 1025 * 2 * (2 * 8000.0 / 12) / 20, 1e-6);
    EXPECT_NEAR(results.table("form").column("prismatic_coefficient").numbers[0], 1, 1e-9);
    EXPECT_THAT(results.table("sections").column("section_area").numbers,
                testing::Each(testing::DoubleNear(4, 1e-9)));
    EXPECT_NEAR(results.number("hull_inertia_oludi"), 20 * 8 / 11.4, 1e-9);
    EXPECT_NEAR(results.number("hull_kb_oludi"), 0.5, 1e-9);
    EXPECT_NEAR(results.number("hull_bm_longitudinal_oludi"), 400 / 14.0, 1e-9);
}

TEST(CrossCurves, KnIsTheReferenceGzWithGAtTheKeel) {
    std::vector<ReferenceRow> rows = reference("gz-box-catamaran");
    std::erase_if(rows,
                  [](const ReferenceRow& row) { return row["heel"] <= 0 || row["heel"] > 60; });
    ASSERT_GT(rows.size(), 5);
    const Results results = box_catamaran().cross_curves({{82000}, numbers(rows, "heel")});
    for (const ReferenceRow& row : rows) {
        EXPECT_NEAR(column(results, fmt::format("kn_{:g}", row["heel"]))[0],
                    row["gz"] + 2.5 * std::sin(radians(row["heel"])), 1e-3);
    }
}

TEST(CrossCurves, TheLimitingKgPartsPassFromFail) {
    const double limit = box_catamaran()
                             .cross_curves({{82000}})
                             .table("limiting_kg")
                             .column("limiting_kg")
                             .numbers[0];
    const auto verdict = [](double vcg) {
        return text_value(box_catamaran({fmt::format("load_case.vcg={}", vcg)}).criteria(),
                          "verdict");
    };
    EXPECT_EQ(verdict(limit - 0.01), "pass");
    EXPECT_EQ(verdict(limit + 0.01), "fail");
}

}  // namespace
}  // namespace demihull::test
