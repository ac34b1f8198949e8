// US 46 CFR 170.173: powered vessels of unusual proportion and form, under 100 m. Its areas are in
// metre-degrees.

#include <algorithm>

#include "criteria/measures.hpp"
#include "criteria/rule_sets.hpp"

namespace demihull {
namespace {

RuleSet exposed_waters() {
    using enum Bound;
    using enum Quantity;
    const Measure to_40 = area(constant(0), constant(40));
    const Measure from_30 = area(constant(30), constant(40));
    return {
        .key = "cfr-170-173",
        .title = "46 CFR 170.173 (b), or else (c)",
        .rules = {{"gm", "GM", "(b)(1)", Length, metacentric_height, AtLeast, constant(0.15)},
                  {"gz_beyond_30", "GZ at 30° or more", "(b)(2)", Length, gz_beyond(30), AtLeast,
                   constant(0.2)},
                  {"heel_at_gz_max", "Heel at greatest GZ", "(b)(3)", Angle, peak_heel, AtLeast,
                   constant(25)},
                  {"area_0_30", "Area to 30°", "(b)(4)", LeverArea, area(constant(0), constant(30)),
                   AtLeast, constant(radians(3.15))},
                  {"area_0_40", "Area to 40° or flooding", "(b)(5)", LeverArea, to_40, AtLeast,
                   constant(radians(5.15))},
                  {"area_30_40", "Area from 30° to 40° or flooding", "(b)(6)", LeverArea, from_30,
                   AtLeast, constant(radians(1.72))}},
        .alternative = {{"gm", "GM", "(c)(1)", Length, metacentric_height, AtLeast, constant(0.15)},
                        {"heel_at_gz_max", "Heel at greatest GZ", "(c)(2)", Angle, peak_heel,
                         AtLeast, constant(15)},
                        {"area_0_40", "Area to 40° or flooding", "(c)(3)", LeverArea, to_40,
                         AtLeast, constant(radians(5.15))},
                        {"area_30_40", "Area from 30° to 40° or flooding", "(c)(4)", LeverArea,
                         from_30, AtLeast, constant(radians(1.72))},
                        {"area_to_gz_max", "Area to greatest GZ", "(c)(5)", LeverArea,
                         area(constant(0), heel_of_peak), AtLeast,
                         [](const Situation& situation) {
                             return radians(3.15 + 0.057 * (30 - heel_of_peak(situation)));
                         }}},
        .alternative_applies = [](const Situation& situation) {
            // Flooding must not open paragraph (c) to a vessel whose own curve peaks later.
            Situation watertight = situation;
            watertight.downflooding = std::numeric_limits<double>::infinity();
            return heel_of_peak(watertight) <= 30;
        }};
}

std::vector<Rule> sheltered_waters(std::string_view paragraph, double range, double flooding,
                                   double foot_degrees) {
    using enum Bound;
    using enum Quantity;
    const Figure end = [](const Situation& situation) {
        return std::min(heel_of_peak(situation), 40.0);
    };
    return {{"vanishing_angle", "Positive GZ to", paragraph, Angle, vanishing_angle(range), AtLeast,
             constant(range)},
            {"downflooding_angle", "Downflooding angle", paragraph, Angle, downflooding_angle,
             AtLeast, constant(flooding)},
            {"area_to_gz_max", "Area to greatest GZ, flooding or 40°", paragraph, LeverArea,
             area(constant(0), end), AtLeast, constant(radians(foot_degrees * foot))}};
}

}  // namespace

std::vector<RuleSet> cfr_rule_sets() {
    return {exposed_waters(),
            {"cfr-170-173-partially-protected", "46 CFR 170.173 (e)(1): partially protected routes",
             sheltered_waters("(e)(1)", 35, 20, 15)},
            {"cfr-170-173-protected", "46 CFR 170.173 (e)(2): protected routes",
             sheltered_waters("(e)(2)", 25, 15, 10)}};
}

}  // namespace demihull
