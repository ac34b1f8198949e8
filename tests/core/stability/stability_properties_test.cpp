#include "analyses/stability/curves.hpp"
#include "analyses/study.hpp"
#include "design/edit.hpp"
#include "numerics/solvers.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

// The vessel is a monohull, a catamaran or a trimaran, and is loaded symmetrically.
class RandomVessel : public testing::TestWithParam<int> {
protected:
    RandomVessel() {
        Dice dice(100 + GetParam());
        const auto type = static_cast<VesselType>(GetParam() % 3);
        const bool monohull = type == VesselType::Monohull;
        const double length = dice.between(6, 40);
        design.layout.type.pin(type);
        design.layout.bridge_deck.pin(GetParam() % 6 == 1);
        design.hull.length_waterline.pin(length);
        design.hull.length_beam_ratio.pin(monohull ? dice.between(3, 5) : dice.between(8, 15));
        design.hull.beam_draft_ratio.pin(dice.between(1.8, 3));
        design.hull.midship_coefficient.pin(dice.between(0.6, 0.95));
        design.hull.prismatic_coefficient.pin(dice.between(0.56, 0.68));
        design.layout.length_spacing_ratio.pin(dice.between(2, 3));
        design.load_cases[0].vcg.pin(length * dice.between(0.05, 0.09));
        vessel = study.vessel(design);
        stability = stability_in(study, vessel);
    }

    Design design;
    Study study;
    Vessel vessel;
    std::shared_ptr<const Stability> stability;
};

// The test integrates columns of water over the wet triangles, which is independent of the
// product's method.
TEST_P(RandomVessel, DisplacesItsMassAtEveryHeel) {
    for (const double heel : evenly_spaced(-180, 180, 50)) {
        const Plane water = stability->exact->at(heel).value_or(Flotation{}).water();
        double volume = 0;
        for (const Triangle& triangle : vessel.solid->mesh()) {
            clip(triangle, water.heights_of(triangle)).for_each_triangle([&](const Triangle& wet) {
                volume += dot(area_vector(wet), water.normal) * water.height_of(centroid(wet));
            });
        }
        ASSERT_NEAR(volume * 1025 / vessel.mass(), 1, 1e-8) << heel;
    }
}

TEST_P(RandomVessel, HasAnOddCurveThatStartsWithTheSlopeGm) {
    // A tiny TCG makes the port side be solved, rather than taken as a mirror image.
    design.load_cases[0].tcg.pin(1e-12);
    const std::vector<double> gz =
        column(gz_in(study, study.vessel(design), {evenly_spaced(-180, 180, 50)}), "gz");
    for (std::size_t i = 0; i < gz.size(); ++i) {
        EXPECT_NEAR(gz[i], -gz[gz.size() - 1 - i], 1e-6);
    }
    EXPECT_NEAR(column(gz_in(study, vessel, {{0.005}}), "gz")[0] / radians(0.005) / vessel.gm(), 1,
                1e-3);
}

// Heel is about the vessel's own axis, so the work of GZ is less by the cosine of the trim.
TEST_P(RandomVessel, HasAnAreaUnderItsCurveEqualToTheRiseOfGAboveB) {
    const auto height = [&](double heel) {
        return -stability->exact->at(heel).value_or(Flotation{}).buoyancy_offset(vessel.loading).z;
    };
    const Results results = gz_in(study, vessel, {{10, 30, 60}});
    for (std::size_t i = 0; i < 3; ++i) {
        const double rise = height(column(results, "heel")[i]) - height(0);
        EXPECT_NEAR(column(results, "dynamic_lever")[i] / rise, 1, 2e-3) << i;
    }
}

TEST_P(RandomVessel, LosesHSineOfTheHeelAtFixedTrimWhenGRisesByH) {
    const GzOptions options{evenly_spaced(-180, 180, 25), true};
    const Results before = gz_in(study, vessel, options);
    design.load_cases[0].vcg.pin(vessel.weights.total.centre.z + 0.2);
    const Results after = gz_in(study, study.vessel(design), options);
    for (std::size_t i = 0; i < options.heels.size(); ++i) {
        EXPECT_NEAR(column(before, "gz")[i] - column(after, "gz")[i],
                    0.2 * std::sin(radians(options.heels[i])), 1e-7);
    }
}

INSTANTIATE_TEST_SUITE_P(Seeded, RandomVessel, testing::Range(0, 9));

}  // namespace
}  // namespace demihull::test
