// These tests cover the verdicts that must not err on the unsafe side, and the rules for sailing
// multihulls.

#include <fmt/format.h>

#include "criteria/rule_sets.hpp"
#include "criteria/verdict.hpp"
#include "numerics/constants.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

constexpr std::string_view late_peak_curve =
    "heel,gz\n0,0\n10,0.10\n20,0.17\n30,0.185\n40,0.19\n50,0.26\n60,0.22\n";
constexpr std::string_view ferry_curve =
    "heel,gz\n0,0\n5,1.0\n10,1.9\n15,2.4\n20,2.3\n30,1.9\n40,1.4\n50,0.8\n60,0.2\n";

Results table_judged(std::string_view table, const std::string& rules,
                     const std::vector<std::string>& settings) {
    const Scratch scratch;
    return with({}, settings).criteria({{rules}, scratch.write("gz.csv", table), 0.6, true});
}

std::vector<std::string> criterion_ids(const Results& results) {
    return results.table("criteria").column("id").texts;
}

double criterion(const Results& results, const std::string& id, std::string_view key = "actual") {
    const std::vector<std::string> ids = criterion_ids(results);
    return column(results, key).at(std::ranges::find(ids, id) - ids.begin());
}

Project example_yacht() {
    return Project(source_path("resources/examples/1-cruising-catamaran.toml"));
}

TEST(Downflooding, EndsTheSearchForTheGreatestLever) {
    for (const std::string rules : {"is-code", "is-code-wide", "cfr-170-173"}) {
        const Results results =
            table_judged(late_peak_curve, rules, {"criteria.downflooding_angle=40"});
        EXPECT_EQ(criterion(results, "gz_beyond_30"), 0.19) << rules;
        EXPECT_EQ(criterion(results, "gz_beyond_30", "pass"), 0) << rules;
        EXPECT_EQ(criterion(results, "heel_at_gz_max"), 40) << rules;
        EXPECT_EQ(text_value(results, "verdict"), "fail") << rules;
    }
    EXPECT_EQ(text_value(table_judged(late_peak_curve, "is-code", {}), "verdict"), "pass");
}

TEST(Downflooding, LeavesTheEarlierOfTwoPeaks) {
    const Results results = table_judged("heel,gz\n0,0\n20,0.5\n35,0.3\n50,0.8\n70,0\n", "is-code",
                                         {"criteria.downflooding_angle=38"});
    EXPECT_EQ(criterion(results, "heel_at_gz_max"), 20);
}

TEST(Downflooding, Before30DegreesEndsEveryAreaAndLever) {
    const Results results =
        table_judged(late_peak_curve, "is-code", {"criteria.downflooding_angle=20"});
    EXPECT_NEAR(criterion(results, "area_0_30"), radians(0.5 + 1.35), 1e-12);
    EXPECT_EQ(criterion(results, "gz_beyond_30"), 0);
    EXPECT_EQ(criterion(results, "heel_at_gz_max"), 20);
}

// 200 people of 75 kg, 3 m off the centre of 100 t, give a lever of 0.45 m and a heel of 2.25°.
TEST(HeelUnderCrowding, IsHeldTo10DegreesAndToTheFloodingAngle) {
    for (const std::string rules : {"hsc-multihull", "is-code-passenger"}) {
        const auto crowded = [&](const std::string& setting) {
            return table_judged(ferry_curve, rules,
                                {"load_case.mass=100 t", "criteria.passengers=200",
                                 "criteria.crowding_offset=3", setting});
        };
        const Results sound = crowded("criteria.downflooding_angle=40");
        EXPECT_NEAR(criterion(sound, "heel_crowding"), 2.25, 1e-9);
        EXPECT_EQ(criterion(sound, "heel_crowding", "required"), 10);
        EXPECT_EQ(criterion(sound, "heel_crowding", "pass"), 1);
        const Results heeled = crowded("criteria.crowding_offset=14");
        EXPECT_NEAR(criterion(heeled, "heel_crowding"), 12, 1e-9);
        EXPECT_EQ(text_value(heeled, "verdict"), "fail");
        EXPECT_EQ(criterion(crowded("criteria.downflooding_angle=2"), "heel_crowding", "pass"), 0);
    }
}

TEST(Downflooding, NeverImprovesAVerdictOrALimitingKg) {
    Dice dice(13);
    for (const RuleSet& set : rule_sets()) {
        const std::vector<std::string> boat = {"criteria.rules=" + std::string(set.key),
                                               "criteria.passengers=40", "criteria.service_speed=8",
                                               "criteria.flotation_volume=200",
                                               dice.setting("load_case.vcg", 1.5, 6)};
        bool failed = false;
        double last_limit = HUGE_VAL;
        for (const double flooding : {60, 35, 22, 8, 0}) {
            Project project = with(box_catamaran(boat),
                                   {fmt::format("criteria.downflooding_angle={}", flooding)});
            const bool fails = text_value(project.criteria(), "verdict") == "fail";
            EXPECT_TRUE(fails || !failed) << set.key << ' ' << flooding;
            failed = fails;
            const double limit = std::fmax(project.cross_curves({{82'000}, {10}})
                                               .table("limiting_kg")
                                               .column("limiting_kg")
                                               .numbers[0],
                                           0);
            EXPECT_LE(limit, last_limit + 1e-3) << set.key << ' ' << flooding;
            last_limit = limit;
        }
        EXPECT_TRUE(failed) << set.key;
    }
}

TEST(WeatherCriterion, TakesTheMouldedBreadthOfAFlaredHull) {
    Project project = with({}, {"layout.type=monohull", "hull.beam_waterline=4", "hull.draft=1.5",
                                "hull.flare=1.25", "load_case.vcg=1.2"});
    const auto period = [gm = project.gz().number("gm")](double breadth) {
        return 2 * (0.373 + 0.023 * breadth / 1.5 - 0.043 * 0.12) * breadth / std::sqrt(gm);
    };
    EXPECT_NEAR(project.criteria({{"is-code-weather"}}).number("weather_roll_period"), period(5),
                0.01 * period(5));
    project.set("criteria.moulded_breadth", "4.5");
    EXPECT_NEAR(project.criteria({{"is-code-weather"}}).number("weather_roll_period"), period(4.5),
                1e-6);
}

TEST(NeedsInput, NamesTheKeyAndIsNeitherAPassNorAFail) {
    const Results results = table_judged(ferry_curve, "hsc-multihull",
                                         {"load_case.mass=100 t", "criteria.wind_lever=3"});
    EXPECT_EQ(text_value(results, "verdict"), "needs input");
    EXPECT_EQ(text_value(results, "needs_input"), "criteria.wind_area");
    EXPECT_TRUE(std::isnan(criterion(results, "heel_gust", "pass")));
    EXPECT_EQ(criterion(results, "area_a1", "pass"), 1);
    EXPECT_THAT(results.table("criteria").column("needs").texts,
                testing::ElementsAre("", "", "criteria.wind_area", "criteria.wind_area", ""));
}

TEST(NeedsInput, DoesNotHideAFailure) {
    EXPECT_EQ(text_value(table_judged("heel,gz\n0,0\n5,1\n60,0\n", "hsc-multihull", {}), "verdict"),
              "fail");
}

// The curve has a peak of 2 m at 12° in heel and of 1.5 m at 8° in pitch. The weight is 100 kN.
TEST(SailingMultihull, GivesTheAdvisedWindsOfTheFormula) {
    const double mass = 1e5 / gravity;
    Situation side{LeverCurve({{-12, -2}, {0, 0}, {12, 2}, {80, 0}}), HUGE_VAL, no_value, {}};
    SailParticulars& sail = side.vessel.sail.emplace();
    sail.full_sail = {100, 9};
    sail.bare_poles = {6, 10};
    sail.deck_moment = 70 * 3;
    sail.pitch = {8, 9};
    sail.mass_without_passengers = sail.lightest_mass = sail.full_load_mass = mass;
    const RuleSet& rules = rule_set("sailing-multihull");
    const std::vector<Finding> findings = judge(rules, {&side, 1});
    ASSERT_EQ(findings.size(), 2);
    EXPECT_NEAR(findings[0].reading.actual / knot, 40.92, 0.005);
    EXPECT_NEAR(findings[0].required / knot, 36, 1e-9);
    EXPECT_NEAR(findings[1].required, 1.2 * mass / 1000, 1e-9);
    EXPECT_NEAR(rules.workings[0].figure(side) / knot, 20.32, 0.005);
    sail.pitch.gz = 1.5;
    EXPECT_NEAR(rules.workings[0].figure(side) / knot, 17.51, 0.005);
    side.vessel.inputs.short_range.pin(true);
    EXPECT_NEAR(judge(rules, {&side, 1})[0].required / knot, 32, 1e-9);
}

TEST(SailingMultihull, PassesTheFirstExampleAndShowsHalmesFiguresAsEstimates) {
    Project yacht = example_yacht();
    const Results results = yacht.criteria();
    EXPECT_EQ(text_value(results, "verdict"), "pass");
    EXPECT_THAT(criterion_ids(results),
                testing::ElementsAre("bare_poles_wind", "inverted_flotation"));
    EXPECT_NEAR(criterion(results, "bare_poles_wind"),
                yacht.capsize().table("reefing").column("advised_wind_speed").numbers.back(), 1e-6);
    EXPECT_NEAR(results.number("iso_size_factor"), 82e3, 500);
    EXPECT_NEAR(results.number("iso_limiting_moment_roll"), 133.7e3, 500);
    EXPECT_NEAR(results.number("iso_reefing_wind_speed") / knot, 21.6, 0.1);
    EXPECT_THAT(warnings(results, WarningCode::Assumption), HasSubstr("decide no verdict"));
}

TEST(SailingMultihull, AsksForFlotationOnlyBelow27Knots) {
    EXPECT_EQ(text_value(Project().criteria(), "needs_input"), "criteria.flotation_volume");
    EXPECT_EQ(text_value(with({}, {"criteria.flotation_volume=8.5"}).criteria(), "verdict"),
              "fail");
    const Results snug = with({}, {"rig.luff_ratio=0.6", "rig.foot_ratio=0.25"}).criteria();
    EXPECT_GT(snug.number("full_sail_wind_speed"), 27 * knot);
    EXPECT_EQ(text_value(snug, "verdict"), "pass");
}

TEST(SailingMultihull, GainsNothingFromPeopleAboard) {
    double last_bare = HUGE_VAL;
    double last_full = HUGE_VAL;
    for (const int people : {0, 12, 40, 112, 250}) {
        const Results results =
            project_of(fmt::format("format = 1\n[criteria]\nflotation_volume = 10\n"
                                   "[[load_case]]\nmass = 7000\n"
                                   "item = [{{ name = \"Passengers\", count = {} }}]\n",
                                   people))
                .criteria();
        EXPECT_LE(criterion(results, "bare_poles_wind"), last_bare) << people;
        EXPECT_LE(results.number("full_sail_wind_speed"), last_full) << people;
        EXPECT_EQ(text_value(results, "verdict"), people <= 12 ? "pass" : "fail") << people;
        last_bare = criterion(results, "bare_poles_wind");
        last_full = results.number("full_sail_wind_speed");
    }
}

TEST(SailingMultihull, FailsADrownedYachtWhateverItsFlotation) {
    Project yacht = with({}, {"criteria.flotation_volume=60", "load_case.mass=28 t"});
    EXPECT_EQ(criterion(yacht.criteria(), "bare_poles_wind"), 0);
    EXPECT_EQ(yacht.capsize().number("advised_wind_speed"), 0);
    EXPECT_EQ(yacht.loading().table("load_cases").column("verdict").texts.front(), "fail");
}

TEST(SailingMultihull, HoldsEachFloatTo150PerCentOfTheFullLoad) {
    Project trimaran(source_path("resources/examples/6-trimaran.toml"));
    const double share = trimaran.gz().number("float_buoyancy");
    trimaran.select_load_case("Light");
    EXPECT_NEAR(criterion(trimaran.criteria(), "float_buoyancy"), share, 1e-9);
    EXPECT_EQ(criterion(trimaran.criteria(), "float_buoyancy", "required"), 1.5);
}

TEST(SailingMultihull, FailsAVesselThatCapsizesAndJudgesNoneWithoutARig) {
    for (const std::string setting : {"load_case.tcg=3", "load_case.tcg=-3", "load_case.vcg=15"}) {
        EXPECT_THAT(text_value(with(example_yacht(), {setting}).criteria(), "verdict"),
                    testing::AnyOf("fail", "not evaluated"))
            << setting;
    }
    EXPECT_EQ(
        text_value(with({}, {"rig.type=none"}).criteria({{"sailing-multihull"}}), "needs_input"),
        "rig.type");
    EXPECT_EQ(
        text_value(with({}, {"layout.type=monohull"}).criteria({{"sailing-multihull"}}), "verdict"),
        "not evaluated");
}

TEST(SailingMultihull, HasALimitingKgWhileItsFlotationIsNotKnown) {
    Project project;
    const double limit = project.cross_curves({{project.gz().number("mass")}})
                             .table("limiting_kg")
                             .column("limiting_kg")
                             .numbers[0];
    for (const auto& [factor, pass] : {std::pair{0.98, 1}, {1.05, 0}}) {
        project.set("load_case.vcg", std::to_string(factor * limit));
        EXPECT_EQ(criterion(project.criteria(), "bare_poles_wind", "pass"), pass);
    }
}

TEST(AutomaticRules, FollowWhetherTheBoatIsKnownToSail) {
    const auto rules_of = [](Project project) {
        return project.criteria().table("criteria").column("rules").texts.front();
    };
    EXPECT_EQ(rules_of({}), "sailing-multihull");
    EXPECT_EQ(rules_of(with({}, {"layout.type=trimaran"})), "sailing-multihull");
    EXPECT_EQ(rules_of(with({}, {"rig.type=none"})), "hsc-multihull");
    EXPECT_EQ(rules_of(with({}, {"layout.type=monohull"})), "is-code");
    EXPECT_EQ(rules_of(box_catamaran()), "hsc-multihull");
    EXPECT_EQ(rules_of(box_catamaran({"rig.type=none"})), "hsc-multihull");
    EXPECT_EQ(rules_of(box_catamaran({"rig.type=sloop"})), "sailing-multihull");
    EXPECT_EQ(rules_of(box_catamaran({"rig.luff_ratio=1.1"})), "sailing-multihull");
}

}  // namespace
}  // namespace demihull::test
