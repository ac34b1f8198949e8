#include <fmt/format.h>
#include "capsize/under_sail.hpp"
#include "numerics/constants.hpp"
#include "numerics/solvers.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

LeverCurve sampled(const std::function<double(double)>& lever) {
    std::vector<LeverPoint> points;
    for (const double heel : evenly_spaced(-90, 90, 1801)) {
        points.push_back({heel, lever(radians(heel))});
    }
    return LeverCurve(std::move(points));
}

TEST(AdvisedWind, FollowsDivision242) {
    EXPECT_NEAR(advised_wind(200'000, 12, {100, 9}, 70 * 3) / knot, 20.32, 0.005);
    EXPECT_NEAR(advised_wind(150'000, 8, {100, 9}, 70 * 3) / knot, 17.51, 0.005);
    EXPECT_NEAR(advised_wind(200'000, 12, {6, 10}, 70 * 3) / knot, 40.92, 0.005);
}

// The curve is GZ = sin 4φ, and the wind's heeling lever is V² cos φ.
TEST(WindBalance, MatchesTheClosedForms) {
    const WindBalance balance(sampled([](double heel) { return std::sin(4 * heel); }), {1, 0});
    EXPECT_NEAR(balance.heel_in(std::sqrt(std::sin(radians(40)) / std::cos(radians(10)))), 10,
                1e-3);
    EXPECT_NEAR(square(balance.wind_to_reach(10)), std::sin(radians(40)) / std::cos(radians(10)),
                1e-6);
    EXPECT_TRUE(std::isnan(balance.heel_in(1.1)));

    const auto work_ratio = [](double heel) {
        return (1 - std::cos(4 * heel)) / 4 / std::sin(heel);
    };
    EXPECT_NEAR(square(balance.capsizing_gust(0)), work_ratio(find_maximum(work_ratio, 0.1, 0.78)),
                1e-4);
}

// The test integrates the roll in time, which is independent of the product's method.
TEST(WindBalance, AGustJustAboveTheLimitCapsizesAndOneJustBelowDoesNot) {
    Dice dice(8);
    for (int boat = 0; boat < 5; ++boat) {
        const double stiffness = dice.between(3, 6);
        const LeverCurve righting =
            sampled([=](double heel) { return std::sin(stiffness * heel); });
        const WindLever wind{1, dice.between(0, 1)};
        const WindBalance balance(righting, wind);
        const double steady = dice.between(0, 0.6);
        const auto capsizes = [&](double gust) {
            double heel = balance.heel_in(steady);
            double rate = 0;
            while (rate >= 0 && heel < balance.last_heel()) {
                rate += 0.02 * (wind.at(heel, gust) - righting.at(heel));
                heel += 0.02 * rate;
            }
            return rate >= 0;
        };
        EXPECT_TRUE(capsizes(1.002 * balance.capsizing_gust(steady)));
        EXPECT_FALSE(capsizes(0.998 * balance.capsizing_gust(steady)));
    }
}

TEST(Reefing, StartsFromHalmesWindAndRisesWithEachReef) {
    Project project(case_file("halme"));
    const Table table = project.capsize().table("reefing");
    EXPECT_NEAR(table.column("reefing_wind_speed").numbers[0],
                project.dimensions().number("reefing_wind_speed"), 1e-9);
    EXPECT_NEAR(table.column("sail_area").numbers[2], 92.56 * 0.7 * 0.7, 0.01);
    for (const Column& each : table.columns) {
        EXPECT_TRUE(each.quantity != Quantity::Speed || std::ranges::is_sorted(each.numbers))
            << each.key;
    }
}

TEST(Reefing, TheLiftingWindPartsBothHullsDownFromOneUp) {
    const double lifting = box_catamaran().capsize().number("hull_lifting_wind_speed");
    const auto both_down = [](double wind) {
        return box_catamaran({fmt::format("sailing.wind_speed={}", wind)})
                   .capsize()
                   .number("sailing_heel") < degrees(std::atan(1.0 / 3));
    };
    EXPECT_TRUE(both_down(0.999 * lifting));
    EXPECT_FALSE(both_down(1.001 * lifting));
}

TEST(Reefing, BarePolesUprightAreSanssHeelingCouple) {
    const Results results = with(Project(case_file("orange-ii")),
                                 {"sailing.sails=bare-poles", "sailing.wind_speed=43.7"})
                                .capsize();
    EXPECT_NEAR(results.number("sailing_heeling_moment"), 1901759 + 370487, 2);
    EXPECT_THAT(warnings(results, WarningCode::Unsafe), HasSubstr("Bare poles in 84.9"));
}

// The bow's deck goes under when the wet triangle is 2.5 m deep and 16 m long.
TEST(Reefing, ThePitchLimitOfBoxesIsWhereTheForedeckImmerses) {
    EXPECT_NEAR(box_catamaran().capsize().number("limiting_trim"), degrees(std::atan(2.5 / 16)),
                0.05);
}

}  // namespace
}  // namespace demihull::test
