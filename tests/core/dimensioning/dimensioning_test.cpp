#include "analyses/study.hpp"
#include "dimensioning/advice.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

TEST(Dimensioning, MatchesHalmesWorkedExample) {
    const Results results = Project(case_file("halme")).dimensions();
    const std::vector<ReferenceRow> rows = reference("halme");
    ASSERT_EQ(rows.size(), 62);
    for (const ReferenceRow& row : rows) {
        EXPECT_NEAR(results.number(row.text("key")) / row["expected"], 1, 1e-4) << row.text("key");
    }
    EXPECT_TRUE(results.warnings.empty());
}

TEST(Dimensioning, ADesignThatPinsNothingIsHalmesBoat) {
    const Results results = Project().dimensions();
    for (const ReferenceRow& row : reference("halme")) {
        EXPECT_NEAR(results.number(row.text("key")) / row["expected"], 1, 1e-4) << row.text("key");
    }
}

TEST(Dimensioning, ASimilarBoatScalesByItsDimensions) {
    const Results small = Project().dimensions();
    const Results large = with({}, {"hull.length_waterline=24"}).dimensions();
    EXPECT_NEAR(large.number("spacing") / small.number("spacing"), 2, 1e-9);
    EXPECT_NEAR(large.number("sail_area") / small.number("sail_area"), 4, 1e-9);
    EXPECT_NEAR(large.number("mass_loaded") / small.number("mass_loaded"), 8, 1e-9);
}

TEST(Dimensioning, EveryInputOutsideItsBandGetsAdvice) {
    const Design resolved = Study().vessel({}).design;
    int bands = 0;
    for (const Parameter& row : parameters()) {
        const std::optional<Range> band = advised_range(row, resolved);
        if (!band) {
            continue;
        }
        ++bands;
        const Results results =
            with({}, {std::string(row.key) + "=" + std::to_string(band->low * 0.97)}).dimensions();
        EXPECT_TRUE(std::ranges::any_of(results.warnings, [&](const Warning& warning) {
            return warning.code == WarningCode::Advice &&
                   (warning.parameter == row.key || warning.parameter == row.linked);
        })) << row.key;
    }
    EXPECT_GT(bands, 8);
}

TEST(Dimensioning, WithoutARigTheSailFiguresAreLeftOutAndExplained) {
    const Results results = with({}, {"rig.type=none"}).dimensions();
    EXPECT_TRUE(std::isnan(results.number("sail_area")));
    EXPECT_THAT(warnings(results, WarningCode::NotApplicable), HasSubstr("no rig"));
}

TEST(Dimensioning, AMonohullIsOutsideTheMethod) {
    const Results results = with({}, {"layout.type=monohull"}).dimensions();
    EXPECT_NEAR(results.number("mass_loaded"), 7136.42 / 2, 0.01);
    EXPECT_THAT(warnings(results, WarningCode::OutsideRange), HasSubstr("for catamarans"));
}

}  // namespace
}  // namespace demihull::test
