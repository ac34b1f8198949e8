#include <fmt/format.h>

#include "criteria/rule_sets.hpp"
#include "design/rule_set_keys.hpp"
#include "numerics/constants.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

constexpr std::string_view ship_curve =
    "heel,gz\n0,0\n5,0.085\n10,0.175\n15,0.275\n20,0.39\n25,0.51\n30,0.61\n35,0.67\n40,0.69\n45,0."
    "66\n"
    "50,0.58\n60,0.36\n70,0.10\n";
constexpr std::string_view craft_curve =
    "heel,gz\n0,0\n5,1.0\n10,1.9\n15,2.4\n20,2.3\n30,1.9\n40,1.4\n50,0.8\n60,0.2\n";

Results judged(std::string_view table, const std::string& rules,
               const std::vector<std::string>& settings = {}, std::optional<double> gm = {}) {
    const Scratch scratch;
    return with({}, settings).criteria({{rules}, scratch.write("gz.csv", table), gm, true});
}

std::size_t row_of(const Results& results, const std::string& id) {
    const std::vector<std::string>& ids = results.table("criteria").column("id").texts;
    return std::ranges::find(ids, id) - ids.begin();
}

double cell(const Results& results, const std::string& id, std::string_view key = "actual") {
    return column(results, key).at(row_of(results, id));
}

// The expected values in the tests below come from arithmetic on the rules, with linear
// interpolation between the points of each curve.
TEST(RuleSets, AreTheChoicesOfTheDesign) {
    std::vector<std::string_view> keys(rule_sets().size());
    std::ranges::transform(rule_sets(), keys.begin(), &RuleSet::key);
    EXPECT_THAT(keys, testing::ElementsAreArray(rule_set_keys));
}

TEST(IsCode, GeneralCriteriaOfAShip) {
    const Results results = judged(ship_curve, "is-code", {"criteria.downflooding_angle=55"}, 1);
    EXPECT_NEAR(cell(results, "area_0_30"), 0.15184, 1e-5);
    EXPECT_NEAR(cell(results, "area_0_40"), 0.26704, 1e-5);
    EXPECT_NEAR(cell(results, "area_30_40"), 0.11519, 1e-5);
    EXPECT_EQ(cell(results, "gz_beyond_30"), 0.69);
    EXPECT_EQ(cell(results, "heel_at_gz_max", "margin"), 15);
    EXPECT_THAT(column(results, "required"),
                testing::ElementsAre(0.055, 0.09, 0.03, 0.2, 25, 0.15));
    EXPECT_EQ(text_value(results, "verdict"), "pass");
}

TEST(IsCode, FloodingBefore30DegreesLeavesNoAreaBeyond) {
    const Results results = judged(ship_curve, "is-code", {"criteria.downflooding_angle=28"});
    EXPECT_EQ(cell(results, "area_30_40"), 0);
    EXPECT_EQ(text_value(results, "verdict"), "fail");
}

TEST(IsCode, WeatherCriterionOfAShip) {
    const Results results =
        judged(ship_curve, "is-code-weather",
               {"load_case.mass=20000 t", "hull.length_waterline=160", "hull.beam_waterline=26",
                "hull.draft=9", "load_case.vcg=10.2", "hull.block_coefficient=0.75",
                "criteria.keel_area=60", "criteria.wind_area=1800", "criteria.wind_lever=14",
                "criteria.downflooding_angle=55"},
               1);
    EXPECT_NEAR(results.number("weather_steady_lever"), 0.064734, 1e-6);
    EXPECT_NEAR(results.number("weather_gust_lever"), 0.097101, 1e-6);
    EXPECT_NEAR(results.number("weather_roll_period"), 19.274, 1e-3);
    EXPECT_NEAR(results.number("weather_roll"), 16.209, 1e-3);
    EXPECT_NEAR(results.number("weather_gust_heel"), 5.672, 1e-3);
    EXPECT_NEAR(cell(results, "heel_steady_wind"), 3.808, 1e-3);
    EXPECT_NEAR(cell(results, "area_b", "required"), 0.04925, 1e-5);
    EXPECT_NEAR(cell(results, "area_b"), 0.30014, 1e-5);
    EXPECT_EQ(warnings(results, WarningCode::OutsideRange), "");
}

TEST(IsCode, TheWeatherCriterionIsFlaggedOnACatamaran) {
    EXPECT_THAT(warnings(Project().criteria({{"is-code-weather"}}), WarningCode::OutsideRange),
                HasSubstr("breadth/draft"));
}

TEST(IsCode, TheTurningMoment) {
    const Results results = judged(craft_curve, "is-code-passenger",
                                   {"criteria.service_speed=10", "hull.length_waterline=30",
                                    "load_case.mass=100 t", "load_case.vcg=3", "hull.draft=1.2"});
    EXPECT_NEAR(results.number("passenger_turning_moment"), 160'000, 1);
    EXPECT_NEAR(results.number("passenger_turning_lever"), 0.16310, 1e-5);
    EXPECT_NEAR(cell(results, "heel_turning"), 5 * 0.16310, 1e-4);
}

TEST(IsCode, AMultihullThatFailsOnlyThe25DegreeRuleIsSentToAnnex7) {
    const Results results = Project(case_file("box-catamaran")).criteria({{"is-code"}});
    EXPECT_THAT(column(results, "pass"), testing::ElementsAre(1, 1, 1, 1, 0, 1));
    EXPECT_THAT(warnings(results, WarningCode::Advice), HasSubstr("Annex 7"));
}

TEST(HscCode, Annex7OfAFastFerry) {
    std::vector<std::string> settings = {"load_case.mass=100 t",
                                         "criteria.wind_area=120",
                                         "criteria.wind_lever=3.5",
                                         "criteria.wind_speed=22",
                                         "load_case.vcg=3",
                                         "hull.draft=1.2",
                                         "criteria.passengers=200",
                                         "criteria.crowding_offset=3",
                                         "criteria.service_speed=15",
                                         "criteria.turning_radius=150",
                                         "criteria.downflooding_angle=40"};
    const Results results = judged(craft_curve, "hsc-multihull", settings);
    EXPECT_NEAR(cell(results, "area_a1"), 0.35779, 1e-5);
    EXPECT_NEAR(cell(results, "area_a1", "required"), 0.110, 1e-9);
    EXPECT_NEAR(results.number("hsc_wind_lever"), 0.15342, 1e-5);
    EXPECT_NEAR(cell(results, "heel_gust"), 1.151, 1e-3);
    EXPECT_NEAR(results.number("hsc_turning_lever"), 0.36697, 1e-5);
    EXPECT_NEAR(results.number("hsc_total_lever"), 0.68014, 1e-5);
    EXPECT_NEAR(results.number("hsc_heel"), 3.401, 1e-3);
    EXPECT_NEAR(cell(results, "area_a2"), 0.29998, 1e-5);
    EXPECT_THAT(warnings(results, WarningCode::Unconfirmed), HasSubstr("Residual area A2"));
    settings.emplace_back("criteria.downflooding_angle=12");
    EXPECT_NEAR(cell(judged(craft_curve, "hsc-multihull", settings), "area_a2"), 0.11772, 1e-5);
}

// The expected areas are the published figures for a peak at 15°.
TEST(Criteria, RequiredAreasFollowTheHeelOfThePeak) {
    EXPECT_NEAR(cell(judged(craft_curve, "is-code-wide"), "area_to_gz_max", "required"), 0.070,
                1e-9);
    EXPECT_NEAR(
        degrees(cell(judged(craft_curve, "cfr-170-173"), "area_to_gz_max", "required")) / foot,
        13.1, 0.05);
}

TEST(Criteria, WhatCannotBeEvaluatedSaysWhyAndNeverPasses) {
    for (const auto& [results, id, why] :
         {std::tuple{judged("heel,gz\n0,0\n10,1\n20,2\n", "is-code"), "area_0_30",
                     "only from -20° to 20°"},
          {judged("heel,gz\n0,0\n10,1\n20,2\n", "is-code"), "heel_at_gz_max", "not far enough"},
          {judged(craft_curve, "hsc-multihull"), "area_a2", "criteria.wind_area"},
          {judged(craft_curve, "is-code-weather"), "area_b", "load_case.mass"},
          {judged(craft_curve, "cfr-170-173-protected"), "downflooding_angle", "place an opening"},
          {Project().criteria({{"is-code-passenger"}}), "heel_crowding", "no passengers"}}) {
        EXPECT_TRUE(std::isnan(cell(results, id))) << id;
        EXPECT_NE(cell(results, id, "pass"), 1);
        EXPECT_THAT(results.table("criteria").column("note").texts.at(row_of(results, id)),
                    HasSubstr(why));
        EXPECT_NE(text_value(results, "verdict"), "pass");
    }
}

TEST(Criteria, AVesselThatCapsizesMeetsNoSet) {
    for (const std::string rules : {"is-code", "is-code-weather", "is-code-wide", "hsc-multihull",
                                    "cfr-170-173", "cfr-170-173-protected"}) {
        const Results results =
            with({}, {"layout.type=monohull", "load_case.vcg=2.5"}).criteria({{rules}});
        EXPECT_NE(text_value(results, "verdict"), "pass") << rules;
    }
}

TEST(Criteria, TheWorseSideGoverns) {
    const auto areas = [](const std::string& tcg) {
        return cell(with({}, {"load_case.tcg=" + tcg}).criteria({{"is-code"}}), "area_0_30");
    };
    EXPECT_NEAR(areas("0.4"), areas("-0.4"), 1e-6);
    EXPECT_NEAR(areas("0") - areas("0.4"), 0.4 * std::sin(radians(30)), 1e-3);
}

TEST(Simpson, ReproducesTheAreasAndMomentsOfOludiAndNwoka) {
    const std::vector<ReferenceRow> rows = reference("oludi");
    ASSERT_EQ(rows.size(), 3);
    for (const ReferenceRow& row : rows) {
        // Oludi and Nwoka do not say at which heel the greatest lever lies.
        const std::string table =
            fmt::format("heel,gz\n0,0\n10,{}\n19,{}\n20,{}\n30,{}\n35,{}\n40,{}\n", row["gz10"],
                        row["gz_max"], row["gz20"], row["gz30"], row["gz35"], row["gz40"]);
        const Results results =
            judged(table, "is-code", {"load_case.mass=" + row.text("mass") + " t"});
        for (const std::string area : {"area_0_30", "area_0_40", "area_30_40"}) {
            EXPECT_NEAR(results.number("simpson_" + area), row[area], 5e-4) << area;
        }
        EXPECT_NEAR(results.number("simpson_moment_max") / 1000, row["moment_max"], 0.01);
        EXPECT_THAT(results.table("simpson").column("multiplier").numbers,
                    testing::ElementsAre(1, 3, 3, 1, 1, 4, 1, 1, 4, 1));
    }
}

TEST(GzTable, IsReadAsOtherProgramsWriteIt) {
    for (const std::string table :
         {"0 0\n20 1.5\n40 1\n",
          "Stability\r\n\r\nGZ (m);Heel (deg)\r\n1,0;40\r\n1,5;20\r\n0;0\r\n",
          "Heel\tTrim\tGZ\ndeg\tdeg\tmm\n0\t0\t0\n20\t0\t1500\n40\t0\t1000\n"}) {
        EXPECT_NEAR(cell(judged(table, "is-code"), "area_0_40"), 40 * radians(1), 1e-9) << table;
    }
    EXPECT_THAT(refusal([] { judged("heel,gz\n0,0\n20,1500\n40,1000\n", "is-code"); }),
                HasSubstr("gz.csv:3"));
}

TEST(Criteria, TheLimitingKgOfAListingCaseIsWhereItsVerdictTurns) {
    Project project(source_path("resources/examples/3-workboat.toml"));
    project.select_load_case("Cargo to port");
    const double limit = project.cross_curves({{project.gz().number("mass")}})
                             .table("limiting_kg")
                             .column("limiting_kg")
                             .numbers[0];
    for (const auto& [factor, verdict] : {std::pair{0.99, "pass"}, {1.01, "fail"}}) {
        project.set("load_case.vcg", std::to_string(factor * limit));
        EXPECT_EQ(text_value(project.criteria(), "verdict"), verdict);
    }
}

TEST(Criteria, BothSidesOfATableAreJudged) {
    const Scratch scratch;
    const std::string starboard = "0,0\n10,0.2\n20,0.4\n30,0.55\n40,0.5\n50,0.3\n";
    const auto verdict = [&](const std::string& port) {
        return text_value(
            Project().criteria({.rules = {"is-code"},
                                .gz_table = scratch.write("gz.csv", "heel,gz\n" + port + starboard),
                                .pinned_values_only = true}),
            "verdict");
    };
    EXPECT_EQ(verdict("-20,-0.4\n-10,-0.2\n"), "pass");
    EXPECT_EQ(verdict("-50,-0.01\n-30,-0.05\n-10,-0.02\n"), "fail");
}

TEST(Criteria, BenedeksCurveIsNotJudgedPastTheDeckEdge) {
    const Results results =
        with(Project(case_file("benedek")),
             {"hull.freeboard=0.1", "criteria.wind_area=5", "criteria.wind_lever=1"})
            .criteria();
    EXPECT_EQ(text_value(results, "verdict"), "not evaluated");
}

}  // namespace
}  // namespace demihull::test
