#pragma once

#include "criteria/rule.hpp"

// The few measurements from which the rules are made. Heels are in degrees.

namespace demihull {

/// A constant heeling lever.
struct HeelingLever {
    std::string name;
    double lever = no_value;
    std::vector<Warning> notes{};
};

using LeverOf = std::function<HeelingLever(const Situation&)>;

Figure constant(double value);
/// That heel, or the angle of downflooding if it is less.
Figure or_flooding(double heel);
/// The heel of the greatest lever within the range of stability; 0 if there is no such range. NaN
/// if the curve is still rising where it ends, short of 30°.
double heel_of_peak(const Situation& situation);

/// Under the curve; zero if `to` comes before `from`.
Measure area(Figure from, Figure to);
/// The greatest lever at this heel or more.
Measure gz_beyond(double heel);
/// The heel at which the vessel comes to rest.
Measure heel_under(LeverOf lever);
Reading peak_heel(const Situation& situation);
Reading metacentric_height(const Situation& situation);
/// Not known for a curve that ends, still positive, before `needed`.
Measure vanishing_angle(double needed);
Reading downflooding_angle(const Situation& situation);

/// Adds the reason, if the reading has no number and its notes give none.
Reading explained(Reading reading, const Situation& situation);

/// A note for each of the named inputs that is NaN.
struct Needed {
    double value;
    std::string_view what;
    std::string_view key;
};
void note_missing(std::vector<Warning>& notes, std::initializer_list<Needed> inputs);

/// Pressure × area × lever, over the weight.
HeelingLever wind_lever(const Particulars& vessel, const WindProfile& profile, double pressure,
                        std::string name);
HeelingLever crowding_lever(const Situation& situation);
/// Speed² / (g × radius) × (KG - draft/2), as a size: a vessel may heel into the turn.
HeelingLever turning_lever(const Particulars& vessel, double radius);

}  // namespace demihull
