#include <fmt/format.h>
#include "analyses/stability/curves.hpp"
#include "analyses/study.hpp"
#include "numerics/solvers.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

constexpr double bm_roll = 1.0 / 3 + 3.5 * 3.5;
constexpr double bm_pitch = 400.0 / 12;
constexpr double g_above_b = 2;

TEST(AnyAxis, HeldBoxesFollowTheWallSidedFormulaAboutAnObliqueAxis) {
    for (const double axis : {30, 90, 135, -60}) {
        const double bm =
            bm_roll * square(std::cos(radians(axis))) + bm_pitch * square(std::sin(radians(axis)));
        const Results results =
            box_catamaran().gz({.heels = {4}, .fixed_trim = true, .axis = axis});
        EXPECT_NEAR(results.number("gm"), bm - g_above_b, 1e-8);
        EXPECT_NEAR(column(results, "gz")[0],
                    std::sin(radians(4)) * (bm - g_above_b + bm / 2 * square(std::tan(radians(4)))),
                    1e-8)
            << axis;
    }
}

// The couple acts on two springs, in roll and in pitch, whose weighted compliances add.
TEST(AnyAxis, FreeBoxesTwistAndAreSofter) {
    const double gm = 1 / (0.75 / (bm_roll - g_above_b) + 0.25 / (bm_pitch - g_above_b));
    const Results results = box_catamaran().gz({.heels = {0.01}, .axis = 30});
    EXPECT_NEAR(column(results, "gz")[0] / radians(0.01), gm, 1e-3);
    EXPECT_LT(column(results, "trim")[0], 0);
}

// With the sterns clear, the wet profile is a triangle of 20 m² at the bow.
TEST(AnyAxis, BowDownTheBoxesFloatOnAWedge) {
    const double angle = radians(7);
    const double length = std::sqrt(40 / std::tan(angle));
    EXPECT_NEAR(column(box_catamaran().gz({.heels = {7}, .axis = 90}), "gz")[0],
                (10 - length / 3) * std::cos(angle) - (2.5 - 40 / length / 3) * std::sin(angle),
                1e-8);
}

TEST(AnyAxis, EqualsPlainHeelOfTheSameHullTurnedInPlan) {
    Dice dice(7);
    for (const std::string name : {"transom-catamaran", "trimaran", "halme"}) {
        Study study;
        const Vessel vessel = study.vessel(
            with(Project(case_file(name)), {dice.setting("load_case.tcg", -0.2, 0.2)}).design());
        const double axis = dice.between(-180, 180);
        const auto turned = [angle = radians(axis)](const Vec3& point) {
            return Vec3{point.x * std::cos(angle) + point.y * std::sin(angle),
                        point.y * std::cos(angle) - point.x * std::sin(angle), point.z};
        };
        Mesh mesh = vessel.solid->mesh();
        for (Triangle& triangle : mesh) {
            std::ranges::transform(triangle, triangle.begin(), turned);
        }
        const auto solid = std::make_shared<const Solid>(mesh);
        const Loading loading{vessel.loading.volume, turned(vessel.loading.gravity_centre)};
        const Flotation upright = float_free_to_trim(*solid, loading, 0, {}).value_or(Flotation{});
        for (const bool fixed : {false, true}) {
            const RightingCurve plain(solid, loading, upright, {.fixed_trim = fixed});
            const Results results =
                gz_in(study, vessel, {evenly_spaced(-60, 60, 13), fixed, {}, axis});
            for (std::size_t i = 0; i < 13; ++i) {
                EXPECT_NEAR(column(results, "gz")[i], plain.lever_at(column(results, "heel")[i]),
                            1e-6)
                    << name << " about " << axis;
            }
        }
    }
}

TEST(AnyAxis, TheEnergyIsTheAreaUnderTheHeldCurve) {
    const Results about = box_catamaran().gz({.fixed_trim = true, .axis = 40});
    const Results at = box_catamaran().gz({{about.number("vanishing_angle")}, true, {}, 40});
    EXPECT_NEAR(about.number("capsize_energy") / (82000 * 9.81 * column(at, "dynamic_lever")[0]), 1,
                1e-3);
}

// The free-surface correction is 850 × 1 × 8³ / 12 over 82 t in pitch, and 850 × 8 / 12 over 82 t
// in heel.
TEST(AnyAxis, ALongSlackTankCountsByItsLengthInPitch) {
    const Results results = project_of(R"(
        hull.file = "box.stl"
        layout.spacing = 7
        tank = [{ name = "Fuel", density = 850, x = [6, 14], y = [-0.5, 0.5], z = [2.25, 3.25] }]
        load_case = [{ mass = 78600, lcg = 10, vcg = 2.5, fill = { Fuel = 0.5 } }])")
                                .gz({.axis = 90});
    EXPECT_NEAR(results.number("gm"), bm_pitch - g_above_b - 850 * 512.0 / 12 / 82000, 1e-8);
}

TEST(AnyAxis, AnAngleWithNoEquilibriumIsAGapWithItsReason) {
    const Results tall = box_catamaran({"layout.spacing=3.5", "load_case.vcg=3.2"})
                             .gz({.heels = {2, 40}, .axis = 90});
    EXPECT_FALSE(std::isnan(column(tall, "gz")[0]));
    EXPECT_TRUE(std::isnan(column(tall, "gz")[1]));
    EXPECT_THAT(tall.table("gz").column("gap").texts[1], HasSubstr("other axis"));
    EXPECT_THAT(warnings(tall, WarningCode::NoEquilibrium), HasSubstr("GZ is left out"));
}

TEST(AnyAxis, BadRequestsAreRefused) {
    EXPECT_THAT(refusal([] { Project().gz({.axis = 400}); }), HasSubstr("axis 400"));
    EXPECT_THAT(refusal([] { Project().gz({.method = GzMethod::WallSided, .axis = 90}); }),
                HasSubstr("heel alone"));
}

TEST(Polar, EachDirectionIsItsOwnCurveAndNoneIsWeakerThanTheWeakest) {
    for (const std::string tcg : {"0", "0.3"}) {
        Project project = with({}, {"layout.type=trimaran", "load_case.tcg=" + tcg});
        const Results polar = project.polar();
        for (const std::size_t row : {0, 4, 13, 20, 31}) {
            const double axis = column(polar, "axis")[row];
            EXPECT_NEAR(column(polar, "righting_moment_max")[row] /
                            project.gz({.heels = {0}, .axis = axis}).number("righting_moment_max"),
                        1, 1e-6)
                << axis;
        }
        EXPECT_LE(polar.number("weakest_righting_moment"),
                  std::ranges::min(column(polar, "righting_moment_max")));
        EXPECT_LE(polar.number("least_capsize_energy"),
                  std::ranges::min(column(polar, "capsize_energy_held")));
    }
}

TEST(Polar, NamesTheWeakestDirection) {
    const auto weakest = [](const std::vector<std::string>& settings) {
        return text_value(box_catamaran(settings).polar(), "weakest_direction");
    };
    EXPECT_EQ(weakest({}), "sideways");
    EXPECT_EQ(weakest({"load_case.tcg=0.5"}), "to port");
    EXPECT_EQ(weakest({"layout.spacing=18", "load_case.lcg=11"}), "over the bow");
}

// Every path to capsize crosses a saddle of the potential energy, and the lowest saddle lies abeam.
TEST(Polar, TheLeastEnergyOfTheBoxesIsThatOfPlainHeel) {
    Project project = box_catamaran();
    const Results heel = project.gz({{project.gz().number("vanishing_angle")}});
    EXPECT_NEAR(project.polar().number("least_capsize_energy") /
                    (82000 * 9.81 * column(heel, "dynamic_lever")[0]),
                1, 1e-3);
}

TEST(Polar, AFlopFromFloatToFloatIsNoCapsize) {
    const auto weakest = [](const std::vector<std::string>& settings) {
        return with(Project(source_path("resources/examples/6-trimaran.toml")), settings)
            .polar({{0}})
            .number("weakest_righting_moment");
    };
    const double level = weakest({"float.z=0.6"});
    EXPECT_NEAR(weakest({"float.z=0.6", "load_case.lcg=4.9"}), level, 0.1 * level);
    EXPECT_NEAR(weakest({"float.z=0.8"}), level, 0.1 * level);
}

}  // namespace
}  // namespace demihull::test
