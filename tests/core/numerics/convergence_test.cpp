#include "hydrostatics/equilibrium.hpp"
#include "numerics/constants.hpp"
#include "numerics/solvers.hpp"
#include "seakeeping/fin_tuning.hpp"
#include "seakeeping/motion_model.hpp"
#include "stability/righting_curve.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/hulls.hpp"

namespace demihull::test {
namespace {

TEST(FindRoot, RefusesWhenItsIterationsRunOut) {
    // Halving this interval down to the tolerance takes over 1000 steps.
    const auto step = [](double x) { return x < 1 ? -1.0 : 1.0; };
    EXPECT_THAT(refusal([&] { find_root(step, 0, 1e300); }), HasSubstr("did not converge"));
    EXPECT_NEAR(find_root(step, 0, 10).value_or(0), 1, 1e-12);
}

TEST(FindRoot, FindsNoRootInAGapOfTheFunction) {
    const auto gapped = [](double x) { return std::abs(x - 0.5) < 0.1 ? no_value : x - 0.5; };
    EXPECT_EQ(find_root(gapped, 0, 1), std::nullopt);
}

TEST(FindRoot, MeetsTooFineAToleranceAsNearlyAsDoublesAllow) {
    Dice dice(31);
    for (int trial = 0; trial < 50; ++trial) {
        const double cube = dice.between(-1e18, 1e18);
        EXPECT_NEAR(find_root([&](double x) { return x * x * x - cube; }, -2e6, 2e6).value_or(0),
                    std::cbrt(cube), 1e-8);
    }
}

TEST(Sinking, RefusesAVolumeThatNoLevelDisplaces) {
    const Solid box(box_between({0, -1, 0}, {10, 1, 2}));
    EXPECT_NEAR(sink(box, 30, 0, 0, {}).level, 1.5, 1e-9);
    EXPECT_THAT(refusal([&] { sink(box, 41, radians(20), 0, {}); }),
                HasSubstr("did not converge at 20° of heel and 0° of trim: the vessel displaces 40 "
                          "m³ there, and must displace 41 m³"));
    EXPECT_THAT(refusal([&] { sink(box, 30, no_value, 0, {}); }), HasSubstr("did not converge"));
}

TEST(Sinking, AFailureGivesNoRightingCurveWithTheTrimFreeOrFixed) {
    const auto box = std::make_shared<const Solid>(box_between({0, -1, 0}, {10, 1, 2}));
    for (const bool fixed_trim : {false, true}) {
        EXPECT_THAT(refusal([&] {
                        const RightingCurve curve(box, {41, {5, 0, 0.5}}, {},
                                                  {.fixed_trim = fixed_trim});
                    }),
                    HasSubstr("waterline did not converge"));
    }
}

TEST(Sinking, RoundingIsNoFailureForAVerySmallVolume) {
    const Solid box(box_between({0, -1, 0}, {10, 1, 2}));
    EXPECT_NEAR(sink(box, 2e-12, 0, 0, {}).level, 1e-13, 1e-14);
}

// The boat has constant coefficients, and a pitching moment in proportion to the wave slope.
class FinSearch : public testing::Test {
protected:
    static WaveEquations boat_in(const Encounter& wave) {
        WaveEquations equations{wave, {}};
        for (std::size_t which = 0; which < mode::count; ++which) {
            const double size = which == mode::pitch ? 9 : 1;
            equations.bare.impedance[which][which] =
                size * Complex(180 - 12 * square(wave.oscillation), 9 * wave.oscillation);
        }
        equations.bare.excitation[mode::pitch] = 300 * std::min(wave.wave_number, 0.5);
        return equations;
    }

    FinSearch() {
        std::ranges::transform(spanning_waves(12, 5, 180), std::back_inserter(spanning), boat_in);
        for (const double frequency : evenly_spaced(0.05, 40, 200)) {
            calm.push_back(boat_in(Encounter::calm(frequency, 5)));
        }
        tuning.spanning = spanning;
        tuning.calm = calm;
        fin.deflection_limit = fin.stall_angle = radians(20);
    }

    std::vector<WaveEquations> spanning;
    std::vector<WaveEquations> calm;
    FinModel fin{.place = {4, 0, -0.6}, .area = 0.3, .lift_slope = 3.5};
    FinTuning tuning{{.height = 0.3, .peak_period = 3.5}, {}, {}, 3.9, [](const Seaway& seaway) {
                         return seaway.of_mode(mode::pitch).rms();
                     }};
};

TEST_F(FinSearch, SaysWhenItRunsOutOfTrials) {
    tuning.trials_per_gain = 2;
    EXPECT_THAT(tuned({fin}, tuning).caution, HasSubstr("not converged after 6 trials"));
    tuning.trials_per_gain = 1000;
    EXPECT_EQ(tuned({fin}, tuning).caution, "");
}

TEST_F(FinSearch, RefusesACostThatIsNotANumber) {
    tuning.cost = [](const Seaway&) { return no_value; };
    EXPECT_THAT(refusal([&] { tuned({fin}, tuning); }), HasSubstr("cannot be computed"));
}

TEST_F(FinSearch, ReportsAnErrorOfTheOptimiser) {
    // The first step is the limit over the pitch, which here rounds to zero.
    fin.deflection_limit = std::numeric_limits<double>::denorm_min();
    tuning.sea.height = 1000;
    EXPECT_THAT(refusal([&] { tuned({fin}, tuning); }), HasSubstr("NLopt reports INVALID_ARGS"));
}

}  // namespace
}  // namespace demihull::test
