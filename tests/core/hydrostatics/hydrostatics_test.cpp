#include <cmath>
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

// The hulls are two boxes of 20 × 2 m, 7 m apart.
TEST(Hydrostatics, BoxCatamaranMatchesTheClosedForms) {
    const std::vector<double> drafts = {0.25, 1, 2};
    const Results results = Project(case_file("box-catamaran")).hydrostatics(drafts);
    for (std::size_t i = 0; i < drafts.size(); ++i) {
        const double draft = drafts[i];
        const double volume = 80 * draft;
        const std::map<std::string, double> expected = {
            {"volume", volume},
            {"displacement", 1025 * volume},
            {"lcb", 10},
            {"kb", draft / 2},
            {"waterplane_area", 80},
            {"lcf", 10},
            {"bm_transverse", 2 * (20 * 8.0 / 12 + 40 * 3.5 * 3.5) / volume},
            {"bm_longitudinal", 2 * (2 * 8000.0 / 12) / volume},
            {"wetted_area", 2 * (40 + 44 * draft)}};
        for (const auto& [key, value] : expected) {
            EXPECT_NEAR(column(results, key)[i], value, 1e-9 * value) << key << " at " << draft;
        }
    }
}

// The facets lie just inside the parabolas.
TEST(Hydrostatics, WigleyHullMatchesTheClosedForms) {
    const Results results = Project(case_file("wigley-catamaran")).hydrostatics();
    EXPECT_NEAR(results.number("volume") / (2 * 4.0 / 9 * 20 * 2 * 1.25), 1, 3e-3);
    EXPECT_NEAR(results.number("waterplane_area") / (2 * 2.0 / 3 * 20 * 2), 1, 1e-3);
    EXPECT_NEAR(results.number("kb") / (5.0 / 8 * 1.25), 1, 1e-3);
}

TEST(Hydrostatics, Delft372OffsetsGiveThePublishedDisplacement) {
    const Results results = Project(case_file("delft372")).hydrostatics();
    EXPECT_NEAR(results.number("displacement") / 87.07, 1, 0.012);
    EXPECT_NEAR(results.number("lcb"), 1.41, 0.015);
}

TEST(Hydrostatics, TheWaterplaneIsTheSlopeOfTheVolume) {
    Project project = with({}, {"layout.bridge_deck=true"});
    Dice dice(1);
    for (int i = 0; i < 20; ++i) {
        const double draft = dice.between(0.05, 1.8);
        const Results results = project.hydrostatics({draft - 1e-6, draft, draft + 1e-6});
        const std::vector<double> volumes = column(results, "volume");
        EXPECT_NEAR((volumes[2] - volumes[0]) / 2e-6, column(results, "waterplane_area")[1], 1e-4);
    }
}

TEST(Hydrostatics, DraftsOffTheHullAreExplained) {
    const Results results = Project(case_file("box-catamaran")).hydrostatics({-1, 9});
    EXPECT_TRUE(std::isnan(column(results, "kb")[0]));
    EXPECT_NEAR(column(results, "volume")[1], 200, 1e-9);
    EXPECT_THAT(warnings(results, WarningCode::NotApplicable),
                testing::AllOf(HasSubstr("clear of the water"), HasSubstr("under water")));
}

}  // namespace
}  // namespace demihull::test
