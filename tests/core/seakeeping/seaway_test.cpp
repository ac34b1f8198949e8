#include "seakeeping/seaway.hpp"

#include "analyses/study.hpp"
#include "numerics/solvers.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

TEST(Seaway, SicknessIsCaseT10) {
    EXPECT_NEAR(motion_sickness_incidence(0.5, 1), 0.1182, 5e-5);
    EXPECT_NEAR(motion_sickness_incidence(1, 1), 0.3330, 5e-5);
    EXPECT_NEAR(motion_sickness_incidence(1, 2), 0.1692, 5e-5);
    EXPECT_NEAR(motion_sickness_incidence(1.4882, 1), 0.5, 5e-5);
    EXPECT_NEAR((Moments{1, 1 / square(0.798), 1 / square(0.798)}.sickness()), 0.3330, 1e-4);
}

TEST(Seaway, SlammingAndWetnessAreCasesT13AndT14) {
    const Moments relative{0.36, 1};
    const double threshold =
        Study().vessel(with({}, {"hull.length_waterline=30"}).design()).design.sea.slam_velocity();
    EXPECT_NEAR(threshold, 1.595, 5e-4);
    EXPECT_NEAR(relative.exceedance(1.2, threshold), 0.03790, 5e-6);
    EXPECT_NEAR(relative.exceedance(1.2, threshold) * relative.waves_per_hour(), 36.2, 0.05);
    EXPECT_NEAR(relative.exceedance(2), 0.003866, 5e-7);
    EXPECT_NEAR(relative.exceedance(2) * relative.waves_per_hour(), 3.69, 0.005);
}

TEST(Seaway, SpectraAreCaseT15AndThePapers) {
    const Sea ittc{Spectrum::Ittc, 2, 8};
    const Sea jonswap{Spectrum::Jonswap, 2, 8, 3.3};
    EXPECT_NEAR(ittc.density(2 * pi / 8), 0.45599, 5e-6);
    EXPECT_NEAR(ittc.variance(), 0.25, 5e-5);
    EXPECT_NEAR(jonswap.density(2 * pi / 8), 0.98914, 5e-6);
    EXPECT_NEAR(jonswap.variance(), 0.2506, 5e-5);
    const Results papers = with({}, {"sea.spectrum=dyachkov-makov", "sea.height=3"}).seaway();
    EXPECT_NEAR(papers.number("wave_variance") / 9, 0.04013, 1e-5);
    EXPECT_NEAR(2 * pi / papers.number("peak_period"), 1.42 * std::pow(3, -0.45), 1e-9);
    EXPECT_NEAR(papers.number("pitch_3_percent") / papers.number("pitch_mean"), 6.70 / 3.17, 0.005);
}

TEST(Seaway, APresetSetsTheHeightAndPeriod) {
    const Results results = with({}, {"sea.height=9", "sea.state=5"}).seaway();
    EXPECT_NEAR(results.number("significant_wave_height"), 3.25, 1e-3);
    EXPECT_DOUBLE_EQ(results.number("peak_period"), 9.7);
}

TEST(Seaway, IsTheSumOverTheRegularWavesAtAnyHeading) {
    for (const std::string heading : {"180", "120", "20"}) {
        Project project =
            with({}, {"seakeeping.froude_number=0.35", "seakeeping.heading=" + heading,
                      "sea.height=0.6", "sea.period=4"});
        const std::vector<double> frequencies = evenly_spaced(0.6, 6.4, 291);
        std::vector<double> ratios(frequencies.size());
        std::ranges::transform(frequencies, ratios.begin(), [](double frequency) {
            return 2 * pi * gravity / square(frequency) / 12;
        });
        const Results regular = project.rao({ratios});
        const Results irregular = project.seaway();
        for (const std::string key : {"heave", "pitch", "roll"}) {
            double variance = 0;
            for (std::size_t i = 0; i < ratios.size(); ++i) {
                const double w = frequencies[i];
                const double density =
                    487 * 0.36 / 256 / std::pow(w, 5) * std::exp(-1949.0 / 256 / std::pow(w, 4));
                variance += square(column(regular, key)[i] *
                                   (key == "heave" ? 1 : degrees(w * w / gravity))) *
                            density * 0.02;
            }
            EXPECT_NEAR(irregular.number(key + "_rms"), std::sqrt(variance),
                        0.01 * std::sqrt(variance))
                << key << heading;
        }
    }
}

TEST(Seaway, ASmallBoatRidesALongSwell) {
    const Results results =
        with({}, {"hull.length_waterline=3", "sea.height=2", "sea.period=14"}).seaway();
    EXPECT_NEAR(results.number("heave_rms"), 0.5, 0.002);
    EXPECT_LT(results.number("relative_motion_rms"), 0.1 * 0.5);
    EXPECT_NEAR(results.number("slams_per_hour"), 0, 1e-6);
}

TEST(Seaway, ALargeShipInRipplesCarriesAWarning) {
    const Results results =
        with({}, {"hull.length_waterline=150", "sea.height=0.4", "sea.period=3"}).seaway();
    EXPECT_THAT(warnings(results, WarningCode::OutsideRange), HasSubstr("too short to resolve"));
    EXPECT_NEAR(results.number("relative_motion_rms"), 0.1, 0.005);
}

TEST(Seaway, WhatIsBeyondALinearTheoryCarriesAWarning) {
    const auto cautions = [](const Results& results) {
        return warnings(results, WarningCode::OutsideRange);
    };
    // A wave of 5 s is 39.0 m long.
    EXPECT_THAT(cautions(with({}, {"sea.height=3", "sea.period=5"}).seaway()),
                testing::AllOf(HasSubstr("1/13.0"), HasSubstr("pitch or roll reaches")));
    EXPECT_THAT(cautions(with({}, {"sea.height=1", "sea.period=5"}).seaway()),
                testing::Not(testing::AnyOf(HasSubstr("waves break"), HasSubstr("pitch or roll"))));
    EXPECT_THAT(cautions(with({}, {"load_case.mass=30 t"}).rao({{2}})),
                HasSubstr("floats on its hulls alone"));
}

TEST(Seaway, AHigherWetDeckSlamsLess) {
    const auto slams = [](const std::string& clearance) {
        return with({}, {"seakeeping.speed=4", "sea.height=1.2", "sea.period=4",
                         "layout.wet_deck_clearance=" + clearance})
            .seaway()
            .number("slams_per_hour");
    };
    EXPECT_GT(slams("0.4"), 10 * slams("1"));
    EXPECT_GT(slams("1"), 0);
}

TEST(Seaway, ANamedPointHasItsOwnSide) {
    const auto acceleration = [](const std::string& heading) {
        return project_of(
                   "[seakeeping]\nheading = " + heading +
                   "\n[[point]]\nname = 'Port'\nx = 10\ny = 2.7\n[[point]]\nx = 10\ny = -2.7")
            .seaway()
            .table("points")
            .column("acceleration_rms")
            .numbers;
    };
    const std::vector<double> one_way = acceleration("130");
    EXPECT_GT(std::abs(one_way[0] / one_way[1] - 1), 0.02);
    EXPECT_NEAR(one_way[0], acceleration("230")[1], 1e-9);
}

TEST(Seaway, TheMapEqualsSingleRuns) {
    Project project = with({}, {"sea.height=0.7", "sea.period=4", "fin.area=0.2"});
    const Table map = project.operability({{0, 4}, {30, 150}}).table("operability");
    for (std::size_t row = 0; row < 4; ++row) {
        project.set("seakeeping.speed", std::to_string(map.column("speed").numbers[row]));
        project.set("seakeeping.heading", std::to_string(map.column("heading").numbers[row]));
        const Results single = project.seaway();
        for (const char* key :
             {"pitch_rms", "roll_rms", "acceleration_rms", "slams_per_hour", "limit_use"}) {
            EXPECT_NEAR(map.column(key).numbers[row], single.number(key), 1e-9) << key << row;
        }
        EXPECT_EQ(map.column("operable").numbers[row] == 1, single.number("limit_use") <= 1);
    }
}

}  // namespace
}  // namespace demihull::test
