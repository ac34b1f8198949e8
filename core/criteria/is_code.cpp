// IMO resolution A.749(18), and the 2008 Intact Stability Code that succeeded it. Paragraph numbers
// are those of A.749(18).

#include <cmath>

#include "criteria/rule_sets.hpp"
#include "criteria/weather.hpp"

namespace demihull {
namespace {

using enum Bound;
using enum Quantity;

std::vector<Rule> general_rules() {
    return {{"area_0_30", "Area to 30°", "3.1.2.1", LeverArea, area(constant(0), constant(30)),
             AtLeast, constant(0.055)},
            {"area_0_40", "Area to 40° or flooding", "3.1.2.1", LeverArea,
             area(constant(0), constant(40)), AtLeast, constant(0.09)},
            {"area_30_40", "Area from 30° to 40° or flooding", "3.1.2.1", LeverArea,
             area(constant(30), constant(40)), AtLeast, constant(0.03)},
            {"gz_beyond_30", "GZ at 30° or more", "3.1.2.2", Length, gz_beyond(30), AtLeast,
             constant(0.2)},
            {"heel_at_gz_max", "Heel at greatest GZ", "3.1.2.3", Angle, peak_heel, AtLeast,
             constant(25)},
            {"gm", "GM", "3.1.2.4", Length, metacentric_height, AtLeast, constant(0.15)}};
}

HeelingLever crowd(const Situation& situation) {
    if (situation.vessel.passenger_mass == 0 && !situation.vessel.inputs.passengers.pinned()) {
        return {"Crowding",
                no_value,
                {{WarningCode::NotApplicable,
                  "The load case has no passengers to crowd: add them as a weight item, or give "
                  "their number.",
                  "criteria.passengers"}}};
    }
    return crowding_lever(situation);
}

// 0.200 v²/L × (KG - d/2) / g is the lever of a turn whose radius is five lengths.
HeelingLever turn(const Situation& situation) {
    if (situation.vessel.inputs.service_speed() == 0) {
        return {"Turning",
                no_value,
                {{WarningCode::NotApplicable, "The heel in a turn needs the service speed.",
                  "criteria.service_speed"}}};
    }
    return turning_lever(situation.vessel, situation.vessel.length / 0.2);
}

RuleSet passenger_rules() {
    return {"is-code-passenger",
            "IS Code: passenger ships",
            {{"heel_crowding", "Heel with passengers crowded", "3.1.2.5", Angle, heel_under(crowd),
              AtMost, constant(10)},
             {"heel_turning", "Heel in a turn", "3.1.2.6", Angle, heel_under(turn), AtMost,
              constant(10), "the turning moment, 0.200 v²/L × Δ × (KG − d/2)"}},
            {{"passenger_crowding_lever", "Crowding lever", Length,
              [](const Situation& situation) { return crowd(situation).lever; }},
             {"passenger_turning_lever", "Turning lever", Length,
              [](const Situation& situation) { return turn(situation).lever; }},
             {"passenger_turning_moment", "Turning moment", Moment, [](const Situation& situation) {
                  return turn(situation).lever * gravity * situation.vessel.mass;
              }}}};
}

Reading heel_in_steady_wind(const Situation& situation) {
    Reading reading =
        heel_under([](const Situation& heeled) { return weather(heeled).steady; })(situation);
    if (std::isnan(situation.deck_edge)) {
        reading.notes.push_back(
            {WarningCode::Assumption,
             "The deck edge is not known, so the heel in a steady wind is held to 16° only, not to "
             "80 % of the angle at which the deck edge immerses."});
    }
    return reading;
}

Reading area_b(const Situation& situation) {
    const Weather found = weather(situation);
    return {found.area_b,
            {.areas = {{"a", found.steady_heel - found.roll, found.gust_heel, found.gust_lever},
                       {"b", found.gust_heel, found.last_heel, found.gust_lever}},
             .levers = {{found.steady.name, found.steady.lever}, {"Gust, lw2", found.gust_lever}}},
            found.notes};
}

RuleSet weather_rules() {
    const auto of = [](double Weather::* member) -> Figure {
        return [member](const Situation& situation) { return weather(situation).*member; };
    };
    return {
        "is-code-weather",
        "IS Code: severe wind and rolling",
        {{"heel_steady_wind", "Heel in a steady wind", "3.2", Angle, heel_in_steady_wind, AtMost,
          [](const Situation& situation) { return std::fmin(16, 0.8 * situation.deck_edge); }},
         {"area_b", "Area b, against area a", "3.2", LeverArea, area_b, AtLeast,
          of(&Weather::area_a), "the range within which the formula for the roll holds"}},
        {{"weather_steady_lever", "Steady wind lever, lw1", Length,
          [](const Situation& situation) { return weather(situation).steady.lever; }},
         {"weather_gust_lever", "Gust lever, lw2", Length, of(&Weather::gust_lever)},
         {"weather_roll_period", "Roll period", Time, of(&Weather::roll_period)},
         {"weather_roll", "Roll to windward, φ1", Angle, of(&Weather::roll)},
         {"weather_gust_heel", "Heel in the gust", Angle, of(&Weather::gust_heel)},
         {"weather_last_heel", "End of area b, φ2", Angle, of(&Weather::last_heel)}}};
}

Reading breadth_over_depth(const Situation& situation) {
    Reading reading{situation.vessel.breadth / situation.vessel.depth};
    note_missing(reading.notes,
                 {{situation.vessel.breadth, "moulded breadth", "criteria.moulded_breadth"},
                  {situation.vessel.depth, "depth", "hull.freeboard"}});
    return reading;
}

// Returns the general rules, with the alternative for wide ships in place of the 25° rule.
RuleSet wide_ship_rules() {
    constexpr std::string_view place = "MSC.1/Circ.1281 4.1";
    constexpr std::string_view doubt =
        "where the IMO gives it; the limits are those of France's Division 211";
    const Figure up_to = [](const Situation& situation) {
        return std::min(heel_of_peak(situation), 30.0);
    };
    std::vector<Rule> rules = general_rules();
    std::erase_if(rules, [](const Rule& rule) { return rule.id == "heel_at_gz_max"; });
    rules.insert(
        rules.begin(),
        {{"breadth_depth_ratio", "Breadth/depth", place, Plain, breadth_over_depth, AtLeast,
          constant(2.5), doubt},
         {"heel_at_gz_max", "Heel at greatest GZ", place, Angle, peak_heel, AtLeast, constant(15),
          doubt},
         {"area_to_gz_max", "Area to greatest GZ or 30°", place, LeverArea,
          area(constant(0), up_to), AtLeast,
          [up_to](const Situation& situation) { return 0.055 + 0.001 * (30 - up_to(situation)); },
          doubt}});
    return {"is-code-wide", "IS Code: the alternative for wide ships, which needs approval", rules};
}

}  // namespace

std::vector<RuleSet> is_code_rule_sets() {
    return {{"is-code", "IS Code: general criteria (A.749(18) 3.1.2; 2008 Code, A 2.2)",
             general_rules()},
            passenger_rules(),
            weather_rules(),
            wide_ship_rules()};
}

}  // namespace demihull
