#include <cmath>
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

TEST(Capsize, MatchesSans) {
    const std::vector<ReferenceRow> rows = reference("sans");
    ASSERT_EQ(rows.size(), 14);
    for (const ReferenceRow& row : rows) {
        Project project(case_file(row.text("case")));
        const std::string& arguments = row.text("arguments");
        if (arguments.starts_with("--set ")) {
            project = with(std::move(project), {arguments.substr(6)});
        } else if (arguments.starts_with("--case \"")) {
            project.select_load_case(arguments.substr(8, arguments.size() - 9));
        }
        EXPECT_NEAR(project.capsize().number(row.text("key")) / row["expected"], 1, 1e-3)
            << row.text("case") << ' ' << row.text("key");
    }
}

TEST(Capsize, TheRatioIsOneAtTheCriticalWind) {
    const double critical = Project().capsize().number("critical_wind_speed");
    const Results results = with({}, {"windage.wind_speed=" + std::to_string(critical)}).capsize();
    EXPECT_NEAR(results.number("ratio_flat"), 1, 1e-6);
    EXPECT_THAT(warnings(results, WarningCode::Unsafe), HasSubstr("can capsize"));
}

TEST(Capsize, TheExactCoupleIsThePeakOfTheRightingCurve) {
    Project project;
    const Results results = project.capsize();
    EXPECT_DOUBLE_EQ(results.number("righting_couple_exact"),
                     project.gz().number("righting_moment_max"));
    EXPECT_LT(results.number("ratio_flat_exact"), results.number("ratio_flat"));
}

// The box is 20 m long and 2.5 m deep, and floats at 1 m.
TEST(Capsize, AutomaticWindageIsTheHullsSideAboveTheWater) {
    const Results results = Project(case_file("box-catamaran")).capsize();
    EXPECT_NEAR(results.number("hull_force"), 0.5 * 1.225 * 1.24 * 43.7 * 43.7 * 20 * 1.5, 0.01);
}

TEST(Capsize, AMonohullHasNoRatioAndSaysWhy) {
    const Results results = with({}, {"layout.type=monohull"}).capsize();
    EXPECT_TRUE(std::isnan(results.number("ratio_flat")));
    EXPECT_THAT(warnings(results, WarningCode::NotApplicable), HasSubstr("multihulls"));
}

}  // namespace
}  // namespace demihull::test
