#include <set>
#include "analyses/study.hpp"
#include "design/edit.hpp"
#include "design/units.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

TEST(Units, ReadsTheUnitsOfTheTrade) {
    EXPECT_DOUBLE_EQ(parse_quantity("20 kn", Quantity::Speed), 20 * 1852.0 / 3600);
    EXPECT_DOUBLE_EQ(parse_quantity("39 ft 4 in", Quantity::Length), 11.9888);
    EXPECT_DOUBLE_EQ(parse_quantity("-1' 6\"", Quantity::Length), -0.4572);
    EXPECT_DOUBLE_EQ(parse_quantity("1,5m", Quantity::Length), 1.5);
    EXPECT_DOUBLE_EQ(parse_quantity("7.5", Quantity::Mass, 1000), 7500);
    EXPECT_DOUBLE_EQ(parse_quantity("45 %", Quantity::Fraction), 0.45);
}

TEST(Units, RefusesWhatItCouldMisread) {
    for (const std::string text :
         {"", "nan", "inf", "1e999", "12 kg", "7,136", "1.2.3", "12 m 4", "--3", "0x10"}) {
        EXPECT_NE(refusal([&] { parse_quantity(text, Quantity::Length); }), "") << text;
    }
}

TEST(Parameters, EachRowIsCompleteAndItsAutomaticValueIsValid) {
    const Design catamaran = Study().vessel({}).design;
    const Design trimaran = Study().vessel(with({}, {"layout.type=trimaran"}).design()).design;
    std::set<std::string_view> keys;
    for (const Parameter& row : parameters()) {
        const Design& resolved = row.group == Group::Float ? trimaran : catamaran;
        SCOPED_TRACE(row.key);
        EXPECT_TRUE(keys.insert(row.key).second);
        EXPECT_FALSE(row.label.empty() || row.help.empty());
        EXPECT_TRUE(row.linked.empty() || parameter(row.linked).linked == row.key);
        if (row.slider) {
            const double value = std::get<double>(row.access.value(resolved, 0));
            const Range slider = row.slider(resolved);
            EXPECT_TRUE(slider.contains(value) || std::isinf(value)) << value;
            EXPECT_TRUE(row.valid.contains(slider.low) && row.valid.contains(slider.high));
        }
    }
}

TEST(Parameters, PinningAnAutomaticValueChangesNoOtherValue) {
    Study study;
    const Design resolved = study.vessel({}).design;
    const auto has_number = [&](const Parameter& row) {
        return row.access.kind == ParameterKind::Numeric && why_ignored(row, resolved).empty() &&
               std::isfinite(std::get<double>(row.access.value(resolved, 0)));
    };
    for (const Parameter& pinned : parameters()) {
        if (!has_number(pinned)) {
            continue;
        }
        Design design;
        pin(design, pinned, pinned.access.value(resolved, 0));
        const Design after = study.vessel(design).design;
        for (const Parameter& row : parameters()) {
            if (has_number(row)) {
                const double expected = std::get<double>(row.access.value(resolved, 0));
                ASSERT_NEAR(std::get<double>(row.access.value(after, 0)), expected,
                            2e-3 * std::abs(expected) + 1e-9)
                    << pinned.key << " moves " << row.key;
            }
        }
    }
}

TEST(Parameters, SettingOneOfALinkedPairReleasesTheOther) {
    Project project = with({}, {"hull.length_beam_ratio=8", "hull.beam_waterline=1.2"});
    EXPECT_FALSE(project.design().hull.length_beam_ratio.pinned());
    project.set("hull.length_waterline", "15");
    EXPECT_DOUBLE_EQ(project.dimensions().number("beam_waterline"), 1.2);
    project.set("hull.length_beam_ratio", "10");
    EXPECT_DOUBLE_EQ(project.dimensions().number("beam_waterline"), 1.5);
    project.set("hull.length_beam_ratio", "auto");
    EXPECT_DOUBLE_EQ(project.dimensions().number("beam_waterline"), 15.0 / 11);
}

TEST(Parameters, ARefusedEditNamesTheKeyAndChangesNothing) {
    Project project = with({}, {"hull.length_beam_ratio=10"});
    const Design before = project.design();
    const auto refused = [&](const char* key, const char* text) {
        return refusal([&] { project.set(key, text); });
    };
    EXPECT_THAT(refused("hull.lenght_waterline", "12"),
                HasSubstr("did you mean hull.length_waterline?"));
    EXPECT_THAT(refused("hull.spacing", "5"), HasSubstr("did you mean layout.spacing?"));
    EXPECT_THAT(refused("hull.beam_waterline", "2 kg"),
                HasSubstr("hull.beam_waterline: \"kg\" is not a unit of length"));
    EXPECT_THAT(refused("hull.beam_waterline", "-1"), HasSubstr("outside the valid range"));
    EXPECT_THAT(refused("layout.type", "proa"), HasSubstr("monohull, catamaran"));
    EXPECT_TRUE(project.design() == before);
}

TEST(Parameters, APinWithNoEffectIsReported) {
    const Results results = with({}, {"layout.spacing=6", "layout.type=monohull"}).hydrostatics();
    EXPECT_THAT(warnings(results, WarningCode::IgnoredInput), HasSubstr("layout.spacing"));
}

TEST(LoadCases, HalmesConditionsAreTheDefault) {
    Project project;
    project.select_load_case("Empty");
    EXPECT_NEAR(project.gz().number("mass"), 4995.49, 0.01);
    EXPECT_NEAR(project.gz().number("upright_trim"), 0, 1e-6);
    EXPECT_THAT(refusal([&] { project.select_load_case("Full"); }), HasSubstr("Loaded"));
}

TEST(Study, KeptResultsEqualFreshOnesAfterAnyEdit) {
    const auto figures = [](Project& project) {
        return std::vector{project.gz().number("gz_max"),
                           project.capsize().number("ratio_wave_exact"),
                           project.rao({{1.2}}).number("pitch_max")};
    };
    Project edited;
    std::vector<std::string> settings;
    for (const std::string setting :
         {"layout.spacing=4", "load_case.vcg=1.2", "hull.flare=1.1", "seakeeping.speed=2",
          "load_case.pitch_gyradius=2.5", "water.density=1000", "load_case.mass=6000",
          "layout.bridge_deck=true", "load_case.lcg=5.3"}) {
        settings.push_back(setting);
        edited = with(std::move(edited), {setting});
        Project fresh = with({}, settings);
        EXPECT_EQ(figures(edited), figures(fresh)) << setting;
    }
}

TEST(Results, ValueKeysAreUniqueAcrossTheAnalyses) {
    Project project = with({}, {"load_case.tcg=0.2", "fin.area=0.2", "seakeeping.speed=4"});
    std::set<std::string> keys;
    for (const Results& results :
         {project.dimensions(), project.hydrostatics(), project.gz(), project.capsize(),
          project.polar(), project.rao({{1}}), project.seaway(), project.operability({{1}, {90}}),
          project.tune_fins(),
          project.criteria({{"is-code-passenger", "is-code-weather", "hsc-multihull"}})}) {
        for (const Value& value : results.values) {
            EXPECT_TRUE(keys.insert(value.key).second) << value.key;
        }
    }
}

}  // namespace
}  // namespace demihull::test
