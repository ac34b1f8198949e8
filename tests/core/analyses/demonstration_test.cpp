#include "analyses/stability/demonstration.hpp"

#include "tests/support/fixtures.hpp"
#include "vessel/resolver.hpp"

namespace demihull::test {
namespace {

Demonstration boxes(double rise_of_g) {
    return demonstrate(Resolver().resolve(box_catamaran().design(), 0), rise_of_g)
        .value_or(Demonstration{});
}

TEST(Demonstration, WithGMovedIsTheDesignWithThatG) {
    const Demonstration raised = boxes(0.75);
    const std::vector<double> heels = {5, 20, 60, 150};
    const std::vector<double> levers =
        column(box_catamaran({"load_case.vcg=3.25"}).gz({heels}), "gz");
    for (std::size_t index = 0; index < heels.size(); ++index) {
        EXPECT_NEAR(raised.levers.at(heels[index]), levers[index], 1e-9);
    }
    EXPECT_NEAR(raised.metacentre.z, 0.5 + 4.0 / 12 + 49.0 / 4, 1e-9);
}

TEST(FreeRoll, HasThePeriodOfAPendulum) {
    const double gm = 0.8;
    const LeverCurve linear({{-180, -gm * pi}, {180, gm * pi}});
    const std::vector<double> heels = free_roll(linear, {2, 0}, 10, 0.01);
    for (const std::size_t frame : {50, 333, 2000}) {
        EXPECT_NEAR(heels.at(frame),
                    10 * std::cos(std::sqrt(gravity * gm) / 2 * 0.01 * static_cast<double>(frame)),
                    0.01);
    }
}

TEST(FreeRoll, RightsBelowTheVanishingAngleAndCapsizesAbove) {
    const Demonstration boat = boxes(0);
    const double vanishing = boat.levers.range().vanishing_angle;
    EXPECT_NEAR(free_roll(boat.levers, boat.roller, vanishing - 2, 0.02).back(), 0, 0.5);
    EXPECT_NEAR(std::abs(free_roll(boat.levers, boat.roller, vanishing + 2, 0.02).back()), 180,
                0.5);
}

}  // namespace
}  // namespace demihull::test
