#include "criteria/weather.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include "text/phrase.hpp"

namespace demihull {
namespace {

// Interpolates linearly in one of the Code's tables. Beyond its ends the value is constant.
double look_up(double key, std::initializer_list<std::pair<double, double>> table) {
    const auto* above = std::ranges::lower_bound(table.begin() + 1, table.end() - 1, key, {},
                                                 &std::pair<double, double>::first);
    const auto& [below_key, below_value] = *(above - 1);
    return std::isnan(key)
               ? key
               : std::lerp(below_value, above->second,
                           std::clamp((key - below_key) / (above->first - below_key), 0.0, 1.0));
}

double roll_period(const Particulars& ship) {
    const double c = 0.373 + 0.023 * ship.breadth / ship.draft - 0.043 * ship.length / 100;
    return 2 * c * ship.breadth / std::sqrt(ship.gm);
}

double roll_angle(const Particulars& ship, double period) {
    const double x1 = look_up(ship.breadth / ship.draft, {{2.4, 1},
                                                          {2.5, 0.98},
                                                          {2.6, 0.96},
                                                          {2.7, 0.95},
                                                          {2.8, 0.93},
                                                          {2.9, 0.91},
                                                          {3, 0.9},
                                                          {3.1, 0.88},
                                                          {3.2, 0.86},
                                                          {3.3, 0.84},
                                                          {3.4, 0.82},
                                                          {3.5, 0.8}});
    const double x2 =
        look_up(ship.block_coefficient,
                {{0.45, 0.75}, {0.5, 0.82}, {0.55, 0.89}, {0.6, 0.95}, {0.65, 0.97}, {0.7, 1}});
    const double keels = look_up(
        100 * ship.inputs.keel_area() / (ship.length * ship.breadth),
        {{0, 1}, {1, 0.98}, {1.5, 0.95}, {2, 0.88}, {2.5, 0.79}, {3, 0.74}, {3.5, 0.72}, {4, 0.7}});
    const double k = ship.inputs.bilge() == Bilge::Sharp ? 0.7 : keels;
    const double r = 0.73 + 0.6 * (ship.kg - ship.draft) / ship.draft;
    const double s = look_up(period, {{6, 0.1},
                                      {7, 0.098},
                                      {8, 0.093},
                                      {12, 0.065},
                                      {14, 0.053},
                                      {16, 0.044},
                                      {18, 0.038},
                                      {20, 0.035}});
    return 109 * k * x1 * x2 * std::sqrt(r * s);
}

void note_limits_of_roll(std::vector<Warning>& notes, const Particulars& ship, double period,
                         double roll) {
    if (std::isnan(roll)) {
        const std::size_t before = notes.size();
        note_missing(notes,
                     {{ship.breadth, "moulded breadth", "criteria.moulded_breadth"},
                      {ship.draft, "draft", "hull.draft"},
                      {ship.length, "waterline length", "hull.length_waterline"},
                      {ship.block_coefficient, "block coefficient", "hull.block_coefficient"},
                      {ship.kg, "VCG", "load_case.vcg"}});
        if (notes.size() == before) {
            notes.push_back({WarningCode::NotApplicable,
                             "The weather criterion's formula for the roll needs a positive GM, "
                             "and G above the keel."});
        }
        return;
    }
    if (!ship.has_surface && !ship.inputs.moulded_breadth.pinned()) {
        notes.push_back({WarningCode::Assumption,
                         "The moulded breadth is taken as the waterline breadth, since the hull's "
                         "shape is not known.",
                         "criteria.moulded_breadth"});
    }
    std::vector<std::string> faults;
    if (ship.multihull.value_or(false)) {
        faults.emplace_back("the vessel is a multihull");
    }
    if (const double ratio = ship.breadth / ship.draft; ratio >= 3.5) {
        faults.push_back(phrase("breadth/draft is {:.1f}, not below 3.5", ratio));
    }
    if (const double height = ship.kg / ship.draft - 1; height < -0.3 || height > 0.5) {
        faults.push_back(phrase("KG/d - 1 is {:.2f}, not -0.3 to 0.5", height));
    }
    if (period >= 20) {
        faults.push_back(phrase("the period is {:.1f} s, not below 20 s", period));
    }
    if (!faults.empty()) {
        notes.push_back({WarningCode::OutsideRange,
                         phrase("The weather criterion's formula for the roll does not hold: "
                                "{}. Give the roll from model tests.",
                                fmt::join(faults, "; ")),
                         "criteria.roll_angle"});
    }
}

}  // namespace

Weather weather(const Situation& situation) {
    const Particulars& ship = situation.vessel;
    const LeverCurve& curve = situation.curve;
    Weather result;
    result.steady = wind_lever(ship, ship.wind, ship.inputs.wind_pressure(), "Steady wind, lw1");
    result.notes = result.steady.notes;
    result.gust_lever = 1.5 * result.steady.lever;
    result.roll_period = roll_period(ship);
    result.roll = ship.inputs.roll_angle();
    if (!ship.inputs.roll_angle.pinned()) {
        result.roll = roll_angle(ship, result.roll_period);
        note_limits_of_roll(result.notes, ship, result.roll_period, result.roll);
    }
    result.steady_heel = curve.heel_under(result.steady.lever);
    result.gust_heel = curve.heel_under(result.gust_lever);
    result.last_heel = std::min(
        {curve.falls_to(result.gust_lever, result.gust_heel), situation.downflooding, 50.0});
    result.area_a =
        -curve.area(result.steady_heel - result.roll, result.gust_heel, result.gust_lever);
    result.area_b = result.last_heel <= result.gust_heel
                        ? 0
                        : curve.area(result.gust_heel, result.last_heel, result.gust_lever);
    if (std::isinf(result.gust_heel)) {
        result.area_a = std::numeric_limits<double>::infinity();
        result.notes.push_back(
            {WarningCode::Unsafe,
             "The righting curve never reaches the gust's lever: the vessel capsizes."});
    }
    return result;
}

}  // namespace demihull
