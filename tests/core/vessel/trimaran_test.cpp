#include "numerics/constants.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

// Returns a trimaran of three boxes of 20 × 2 × 2.5 m, with the floats 5 m out and 0.5 m up.
Project three_boxes(const std::vector<std::string>& settings = {}) {
    return with(project_of(R"(
        hull.file = "box.stl"
        float = { file = "box.stl", x = 0, z = 0.5 }
        layout = { type = "trimaran", spacing = 10 }
        load_case = [{ mass = 82000, lcg = 10, vcg = 2 }])"),
                settings);
}

TEST(Trimaran, OfBoxesMatchesTheClosedForms) {
    const Results results = three_boxes().gz();
    EXPECT_NEAR(results.number("upright_draft"), 1, 1e-9);
    EXPECT_NEAR(results.number("gm"), 0.625 + (3 * 20 * 8.0 / 12 + 80 * 25) / 80 - 2, 1e-8);
    EXPECT_NEAR(results.number("float_buoyancy"), 1.25, 1e-9);
    EXPECT_EQ(warnings(results, WarningCode::Unsafe), "");
}

// On its side a buried float carries 100 m³ at mid-depth, and the main hull the other 20 m³.
TEST(Trimaran, AFloatTooSmallToCarryTheBoatBuries) {
    const Results results = three_boxes({"load_case.mass=123 t"}).gz({{90}});
    EXPECT_NEAR(results.number("float_buoyancy"), 100.0 / 120, 1e-9);
    EXPECT_NEAR(column(results, "gz")[0], (100 * 1.75 + 20 * 1.25) / 120 - 2, 1e-6);
    EXPECT_EQ(results.find("main_hull_lift_off_angle"), nullptr);
    EXPECT_THAT(warnings(results, WarningCode::Unsafe), HasSubstr("only 83 %"));
}

TEST(Trimaran, FromParametersRunsInEveryAnalysis) {
    Project project = with({}, {"layout.type=trimaran"});
    EXPECT_GT(project.dimensions().number("float_buoyancy_loaded"), 1);
    EXPECT_NEAR(project.hydrostatics().number("displacement"), project.gz().number("mass"), 1e-6);
    EXPECT_GT(project.gz().number("main_hull_lift_off_angle"),
              project.gz().number("lift_off_angle"));
    EXPECT_EQ(text_value(project.criteria({{"hsc-multihull"}}), "verdict"), "pass");
    EXPECT_LT(project.capsize().number("ratio_wave"), project.capsize().number("ratio_flat"));
    const Results motions = project.rao({{1000}});
    EXPECT_NEAR(column(motions, "heave")[0], 1, 0.005);
    EXPECT_NEAR(column(motions, "pitch")[0], 1, 0.005);
}

TEST(Trimaran, AFaultInTheFloatNamesItsOwnKey) {
    EXPECT_THAT(
        refusal([] {
            with({}, {"layout.type=trimaran", "float.length_overall=5", "float.length_waterline=6"})
                .gz();
        }),
        HasSubstr("float.length_overall"));
    EXPECT_THAT(refusal([] { three_boxes({"layout.spacing=3.9"}).gz(); }), HasSubstr("overlap"));
}

}  // namespace
}  // namespace demihull::test
