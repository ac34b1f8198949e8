#include "hydrostatics/equilibrium.hpp"
#include "hydrostatics/placed_hull.hpp"
#include "numerics/constants.hpp"
#include "tests/support/fixtures.hpp"
#include "tests/support/hulls.hpp"

// These tests compare the facet tree's short cuts with a visit to every triangle.

namespace demihull::test {
namespace {

// Integrates by the divergence theorem, with the water plane closing the surface.
Immersion clipped_one_by_one(const Mesh& mesh, const Plane& water) {
    Immersion wet;
    const Vec3 apex = water.normal * water.offset;
    for (const Triangle& triangle : mesh) {
        clip(triangle, water.heights_of(triangle)).for_each_triangle([&](const Triangle& part) {
            const double volume = dot(area_vector(part), part[0] - apex) / 3;
            wet.volume += volume;
            wet.buoyancy_centre += (part[0] + part[1] + part[2] + apex) * (volume / 4);
            wet.wetted_area += length(area_vector(part));
            wet.waterplane_area -= dot(area_vector(part), water.normal);
        });
    }
    wet.buoyancy_centre = wet.buoyancy_centre / wet.volume;
    return wet;
}

double length_of_lines(const std::vector<Polyline>& lines) {
    double sum = 0;
    for (const Polyline& line : lines) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            sum += length(line[i] - line[i - 1]);
        }
    }
    return sum;
}

// The floats are not symmetric, so the test fails if a mirroring is forgotten.
Solid lopsided_trimaran() {
    const Mesh leaning =
        moved(clean_hull("float"), [](const Vec3& p) { return p + Vec3{0, 0.3 * p.z, 0}; });
    return {{{std::make_shared<const Solid>(subdivided(clean_hull("transom"))), {}},
             {std::make_shared<const Solid>(leaning), {1.5, 5, 0.4}}},
            true};
}

TEST(FacetTree, AgreesWithEveryTriangleOnRandomPlanes) {
    Dice dice(9);
    for (const Solid& solid :
         {Solid(clean_hull("box")), Solid(clean_hull("wigley")), lopsided_trimaran()}) {
        EXPECT_NEAR(enclosed_volume(solid.mesh()) / solid.volume(), 1, 1e-12);
        for (int cut = 0; cut < 60; ++cut) {
            const Attitude attitude =
                Attitude::of(dice.between(-pi, pi), dice.between(-0.4, 0.4), dice.between(0, pi));
            double lowest = Box::far;
            for (const Triangle& triangle : solid.mesh()) {
                lowest =
                    std::min(lowest, std::ranges::min(Plane{attitude.up, 0}.heights_of(triangle)));
            }
            EXPECT_NEAR(solid.lowest_along(attitude.up), lowest, 1e-12);

            const double highest = -solid.lowest_along(attitude.up * -1);
            const Plane water{attitude.up, std::lerp(lowest, highest, dice.between(0.1, 0.95))};
            const Immersion found = solid.immerse(attitude, water.offset);
            const Immersion expected = clipped_one_by_one(solid.mesh(), water);
            EXPECT_NEAR(found.volume, expected.volume, 1e-9);
            EXPECT_NEAR(found.wetted_area, expected.wetted_area, 1e-9);
            EXPECT_NEAR(found.waterplane_area, expected.waterplane_area, 1e-9);
            EXPECT_LT(length(found.buoyancy_centre - expected.buoyancy_centre), 1e-7);
            EXPECT_NEAR(length_of_lines(solid.slice(water)),
                        length_of_lines(slice(solid.mesh(), water)), 1e-9);
        }
    }
}

TEST(FacetTree, SharedPartsHaveTheWaterplaneOfOneMesh) {
    const Solid parts = lopsided_trimaran();
    const Solid whole(parts.mesh());
    const Attitude attitude = Attitude::of(0.02, 0.01, 0.6);
    const Immersion found = parts.immerse(attitude, 0.9);
    const Immersion expected = whole.immerse(attitude, 0.9);
    EXPECT_LT(length(found.flotation_centre - expected.flotation_centre), 1e-9);
    EXPECT_NEAR(found.transverse_inertia, expected.transverse_inertia, 1e-7);
    EXPECT_NEAR(found.longitudinal_inertia, expected.longitudinal_inertia, 1e-7);
    EXPECT_NEAR(found.product_of_inertia, expected.product_of_inertia, 1e-7);
}

TEST(FacetTree, TheLastStepWithoutACutLosesNothing) {
    const Solid solid = lopsided_trimaran();
    const Loading loading{solid.volume() / 5, {solid.box().centre().x - 0.5, 0, 1.5}};
    Flotation last = sink(solid, loading.volume, 0, 0, {});
    int settled = 0;
    for (int quarter = 0; quarter < 160; ++quarter) {
        const double heel = radians(quarter / 4.0);
        const std::optional<Flotation> quick = float_near(solid, loading, heel, last);
        last = float_free_to_trim(solid, loading, heel, last).value_or(Flotation{});
        if (quick) {
            ++settled;
            EXPECT_NEAR(quick->righting_lever(loading), last.righting_lever(loading), 1e-7);
            EXPECT_NEAR(clipped_one_by_one(solid.mesh(), quick->water()).volume / loading.volume, 1,
                        1e-7);
        }
    }
    EXPECT_GT(settled, 150);
}

}  // namespace
}  // namespace demihull::test
