// No figure may improve because the boat has drowned, capsized or become unstable.

#include <fmt/format.h>

#include "seakeeping/habitability.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/hulls.hpp"

namespace demihull::test {
namespace {

Project cruiser(const std::vector<std::string>& settings) {
    return with(Project(source_path("resources/examples/1-cruising-catamaran.toml")), settings);
}

void expect_not_operable(Project project, const std::string& limit) {
    const Results seaway = project.seaway();
    EXPECT_TRUE(std::isnan(seaway.number("limit_use"))) << limit;
    EXPECT_EQ(text_value(seaway, "seaway_verdict"), "not operable") << limit;
    EXPECT_THAT(warnings(seaway, WarningCode::Unsafe), HasSubstr("not operable"));
    const Results map = project.operability({{0}, {180}});
    EXPECT_EQ(map.number("operable_share"), 0) << limit;
    EXPECT_EQ(map.table("operability").column("nearest_limit").texts.front(), limit);
}

TEST(Worsening, ADrownedWetDeckHasNoSlamsToCount) {
    const auto loaded = [](const std::string& mass) {
        return cruiser({"layout.wet_deck_clearance=0.3", "load_case.mass=" + mass});
    };
    EXPECT_GT(loaded("11 t").seaway().number("slam_probability"),
              loaded("8 t").seaway().number("slam_probability"));
    EXPECT_TRUE(std::isnan(loaded("26 t").seaway().number("slam_probability")));
    EXPECT_TRUE(std::isnan(loaded("26 t").seaway().number("slams_per_hour")));
    expect_not_operable(loaded("26 t"), "slamming");
}

TEST(Worsening, AVesselThatCapsizesLollsOrFloodsIsNotOperableInTheMildestSea) {
    const std::string calm = "sea.height=0.05";
    EXPECT_EQ(text_value(cruiser({calm}).seaway(), "seaway_verdict"), "operable");
    expect_not_operable(cruiser({calm, "load_case.tcg=3"}), "stability");
    EXPECT_TRUE(std::isnan(cruiser({"load_case.tcg=3"}).seaway().number("acceleration_rms")));
    expect_not_operable(cruiser({calm, "layout.type=monohull", "load_case.vcg=0.6"}), "stability");
    expect_not_operable(
        project_of("format = 1\n[sea]\nheight = 0.05\n[[opening]]\nx = 6\ny = 3\nz = 0.4\n"),
        "flooding");
}

TEST(Worsening, AListLowersTheDeckAndTheWetDeck) {
    const Results upright = cruiser({}).seaway();
    for (const std::string tcg : {"1.5", "-1.5"}) {
        const Results listing = cruiser({"load_case.tcg=" + tcg}).seaway();
        EXPECT_GT(listing.number("deck_wetness"), 2 * upright.number("deck_wetness"));
        EXPECT_GT(listing.number("slam_probability"), 2 * upright.number("slam_probability"));
    }
}

TEST(Worsening, ADeckUnderWaterIsWetInEveryWave) {
    const Results results = cruiser({"load_case.lcg=9"}).seaway();
    EXPECT_EQ(results.number("deck_wetness"), 1);
    EXPECT_EQ(text_value(results, "seaway_verdict"), "not operable");
}

TEST(Worsening, ABottomThatIsOutOfTheWaterSlamsAsOneAtTheSurface) {
    std::vector<Response> still;
    for (const Encounter& wave : spanning_waves(12, 3, 180)) {
        still.push_back({wave, {}});
    }
    const Seaway seaway({Spectrum::Ittc, 1, 5, 3.3}, still);
    const auto slams = [&seaway](double height) {
        return exposure_at({.deck = {0, 0, 2}, .slamming = Vec3{0, 0, height}}, seaway, 0.2)
            .slamming;
    };
    EXPECT_LT(slams(-0.5), slams(0));
    EXPECT_EQ(slams(0.5), slams(0));
}

TEST(Worsening, FinsThatMakeTheVesselUnstableGiveNoStatistics) {
    Project project = with(Project(source_path("resources/examples/9-bow-wing-catamaran.toml")),
                           {"seakeeping.method=strip", "seakeeping.speed=20 kn"});
    int unstable = 0;
    for (const std::string gain : {"-20", "20"}) {
        project.set("fin.gain_pitch_rate", gain);
        const Results regular = project.rao({{1, 2}});
        const bool grows = regular.number("fin_stability_margin") < 0;
        unstable += grows ? 1 : 0;
        EXPECT_EQ(std::isnan(regular.number("pitch_max")), grows);
        EXPECT_EQ(std::isnan(project.seaway().number("pitch_rms")), grows);
    }
    EXPECT_GT(unstable, 0);
}

TEST(Worsening, ASwampedVesselHasNoCapsizeRatioToBoastOf) {
    const Results drowned = cruiser({"rig.type=none", "load_case.mass=32 t"}).capsize();
    for (const std::string key : {"ratio_lowest", "ratio_flat", "ratio_wave_exact",
                                  "critical_wind_speed_exact", "trip_ratio"}) {
        EXPECT_TRUE(std::isnan(drowned.number(key))) << key;
    }
    for (const std::string setting : {"load_case.tcg=2.7", "criteria.downflooding_angle=0"}) {
        const Results lost = cruiser({setting}).capsize();
        EXPECT_EQ(lost.number("ratio_lowest"), 0) << setting;
        EXPECT_TRUE(std::isnan(lost.number("ratio_flat"))) << setting;
    }
}

TEST(Worsening, TheLimitingMomentIsThatReachedBeforeFlooding) {
    Project project = box_catamaran({"criteria.downflooding_angle=5"});
    const double lever = column(project.gz({{5}}), "gz").front();
    EXPECT_NEAR(project.gz().number("gz_limiting"), lever, 1e-9);
    const Results capsize = project.capsize();
    EXPECT_NEAR(capsize.number("righting_lever_exact"), lever, 1e-9);
    EXPECT_NEAR(capsize.number("limiting_moment_roll_exact"), lever * 82'000 * gravity, 1);
}

TEST(Worsening, AListToEitherSideLowersTheLimitingLeverUntilThereIsNoRange) {
    for (const double side : {1, -1}) {
        double last = HUGE_VAL;
        for (const double tcg : {0.0, 1.0, 2.0, 3.0}) {
            const Results results = cruiser({fmt::format("load_case.tcg={}", side * tcg)}).gz();
            EXPECT_LT(results.number("gz_limiting"), last);
            last = results.number("gz_limiting");
            EXPECT_EQ(std::isnan(results.number("gz_max")), last == 0);
            EXPECT_EQ(std::isnan(results.number("vanishing_angle")), last == 0);
        }
        EXPECT_EQ(last, 0);
    }
}

TEST(Rounding, IsNoList) {
    for (const std::string tcg : {"1e-9", "-2e-5", "3e-4"}) {
        for (const std::string name : {"box-catamaran", "benedek"}) {
            Project project = with(Project(case_file(name)), {"load_case.tcg=" + tcg});
            EXPECT_EQ(warnings(project.gz(), WarningCode::Unsafe), "") << tcg;
        }
        const Results results = box_catamaran({"load_case.tcg=" + tcg}).gz();
        EXPECT_EQ(results.number("equilibrium_heel"), 0) << tcg;
        EXPECT_EQ(results.find("gz_max_port"), nullptr) << tcg;
    }
    EXPECT_THAT(warnings(box_catamaran({"load_case.tcg=0.01"}).gz(), WarningCode::Unsafe),
                HasSubstr("lists 0.05° to port"));
}

// Each corner is moved by up to a twentieth of a millimetre, and differently on the two sides.
TEST(Rounding, OfAHullFileIsNoList) {
    const Scratch scratch;
    const Mesh hull = moved(box_between({0, -2, 0}, {12, 2, 2}), [](const Vec3& point) {
        return point + Vec3{0, 5e-5 * std::cos(point.x + point.y + 3 * point.z), 0};
    });
    const Results results =
        with(Project(scratch.write("hull.stl", text_stl(hull))),
             {"layout.type=monohull", "hull.file_holds=hull", "hull.draft=1", "load_case.vcg=1"})
            .gz();
    EXPECT_EQ(warnings(results, WarningCode::Unsafe), "");
    EXPECT_EQ(results.find("gz_max_port"), nullptr);
}

}  // namespace
}  // namespace demihull::test
