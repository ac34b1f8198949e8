#include "numerics/constants.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

std::vector<ReferenceRow> rows_at(const std::string& name, double froude_number) {
    std::vector<ReferenceRow> rows = reference(name);
    std::erase_if(rows, [&](const ReferenceRow& row) {
        return row["Fn"] != froude_number || row["lambda_over_L"] < 0.55;
    });
    return rows;
}

Results motions(const std::string& name, double froude_number,
                const std::vector<ReferenceRow>& rows) {
    return with(Project(case_file(name)),
                {"seakeeping.froude_number=" + std::to_string(froude_number)})
        .rao({numbers(rows, "lambda_over_L")});
}

double rms_error(const Results& results, const std::vector<ReferenceRow>& rows,
                 const std::string& key) {
    double sum = 0;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        sum += square(column(results, key)[i] - rows[i][key]);
    }
    return std::sqrt(sum / static_cast<double>(rows.size()));
}

auto within(double tolerance, const std::vector<ReferenceRow>& rows, const std::string& key) {
    return testing::Pointwise(testing::DoubleNear(tolerance), numbers(rows, key));
}

TEST(Motions, Wigley3AtRestMatchesCapytaine) {
    const std::vector<ReferenceRow> rows = reference("rao-wigley3-capytaine");
    const Results results = motions("wigley3", 0, rows);
    EXPECT_THAT(column(results, "heave"), within(0.04, rows, "head_heave"));
    EXPECT_THAT(column(results, "pitch"), within(0.04, rows, "head_pitch_nosurge"));
}

TEST(Motions, WigleyCatamaranAtRestMatchesCapytaineInWavesLongerThanItself) {
    std::vector<ReferenceRow> rows = reference("rao-wigley-catamaran-capytaine");
    std::erase_if(rows, [](const ReferenceRow& row) { return row["lambda_over_L"] < 1; });
    const Results results = motions("wigley-catamaran", 0, rows);
    EXPECT_THAT(column(results, "heave"), within(0.03, rows, "head_heave"));
    EXPECT_THAT(column(results, "pitch"), within(0.07, rows, "head_pitch_nosurge"));
    EXPECT_THAT(column(results, "heave_phase"), within(10, rows, "head_heave_phase"));
    EXPECT_THAT(column(results, "pitch_phase"), within(10, rows, "head_pitch_nosurge_phase"));
}

// PDStrip lets the hull surge, and treats the speed terms differently.
TEST(Motions, Wigley3AtSpeedIsWithinATwentiethOfPdstripsPeak) {
    for (const double froude_number : {0.2, 0.3, 0.4}) {
        const std::vector<ReferenceRow> rows = rows_at("rao-wigley3-pdstrip", froude_number);
        const Results results = motions("wigley3", froude_number, rows);
        for (const std::string key : {"heave", "pitch"}) {
            EXPECT_LT(rms_error(results, rows, key), 0.05 * std::ranges::max(numbers(rows, key)))
                << key << " at " << froude_number;
        }
    }
}

// PDStrip's mean error over the same eight curves is 0.265.
TEST(Motions, Delft372IsAsCloseToTheTankAsPdstrip) {
    double sum = 0;
    for (const double froude_number : {0.3, 0.45, 0.6, 0.75}) {
        const std::vector<ReferenceRow> rows = rows_at("rao-delft372-tank", froude_number);
        const Results results = motions("delft372", froude_number, rows);
        sum += rms_error(results, rows, "heave") + rms_error(results, rows, "pitch");
    }
    EXPECT_LT(sum / 8, 0.265);
}

TEST(Motions, RandomBoatsFollowALongWave) {
    Dice dice(3);
    for (int boat = 0; boat < 6; ++boat) {
        const Results results = with({}, {dice.setting("hull.length_beam_ratio", 7, 15),
                                          dice.setting("load_case.vcg", 0.5, 2.5),
                                          dice.setting("load_case.lcg", 5.2, 5.9),
                                          dice.setting("hull.midship_coefficient", 0.6, 0.95)})
                                    .rao({{1000}});
        EXPECT_NEAR(column(results, "heave")[0], 1, 0.005);
        EXPECT_NEAR(column(results, "pitch")[0], 1, 0.005);
        EXPECT_NEAR(column(results, "heave_phase")[0], 0, 0.5);
        EXPECT_NEAR(column(results, "pitch_phase")[0], -90, 0.5);
    }
}

TEST(Motions, SimilarBoatsMoveAlikeAtTheSameFroudeNumber) {
    const auto pitch = [](const std::string& length) {
        return column(with({}, {"hull.length_waterline=" + length, "seakeeping.froude_number=0.3"})
                          .rao({{0.8, 1.2, 2}}),
                      "pitch");
    };
    EXPECT_THAT(pitch("3"), testing::Pointwise(testing::DoubleNear(1e-4), pitch("60")));
}

TEST(Motions, FrequenciesFollowTheDispersionRelation) {
    const Results results = with({}, {"seakeeping.speed=4"}).rao({{2}});
    const double k = 2 * pi / 24;
    EXPECT_NEAR(column(results, "frequency")[0], std::sqrt(9.81 * k), 1e-12);
    EXPECT_NEAR(column(results, "encounter_frequency")[0], std::sqrt(9.81 * k) + 4 * k, 1e-12);
}

TEST(Motions, ResultsBeyondStripTheoryCarryAWarning) {
    const auto outside = [](const std::string& setting, double ratio) {
        return warnings(with({}, {setting}).rao({{ratio}}), WarningCode::OutsideRange);
    };
    EXPECT_EQ(outside("seakeeping.froude_number=0.3", 2), "");
    EXPECT_THAT(outside("seakeeping.froude_number=0.6", 2), HasSubstr("Froude number"));
    EXPECT_THAT(outside("seakeeping.froude_number=0", 0.6), HasSubstr("between the hulls"));
    EXPECT_THAT(outside("hull.length_beam_ratio=4.5", 2), HasSubstr("slender"));
}

}  // namespace
}  // namespace demihull::test
