#include <cmath>
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

TEST(Capsize, MatchesSansForOrangeII) {
    int checked = 0;
    for (const ReferenceRow& row : reference("sans")) {
        if (row.text("case") != "orange-ii") {
            continue;
        }
        std::vector<std::string> settings;
        if (const std::string& arguments = row.text("arguments"); !arguments.empty()) {
            settings = {arguments.substr(std::string("--set ").size())};
        }
        const Results results = with(Project(case_file("orange-ii")), settings).capsize();
        EXPECT_NEAR(results.number(row.text("key")) / row["expected"], 1, 1e-3) << row.text("key");
        ++checked;
    }
    EXPECT_EQ(checked, 8);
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
