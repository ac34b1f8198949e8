#pragma once

#include "criteria/rule.hpp"

// These are the measurements from which the rules are made. Heels are in degrees.

namespace demihull {

/// A constant heeling lever.
struct HeelingLever {
    std::string name;
    double lever = no_value;
    std::vector<Warning> notes{};
};

using LeverOf = std::function<HeelingLever(const Situation&)>;

Figure constant(double value);
/// Returns the heel of the greatest lever within the range of stability and before downflooding, or
/// 0 if there is no such range. It is NaN if the curve is still rising where it stops being known,
/// short of 30°.
double heel_of_peak(const Situation& situation);

/// Measures the area under the curve, which ends at downflooding. It is zero if that end comes
/// before `from`.
Measure area(Figure from, Figure to);
/// Measures the greatest lever from this heel to downflooding. It is zero if the vessel has flooded
/// by then.
Measure gz_beyond(double heel);
/// Measures the heel at which the vessel comes to rest. It is infinite if the vessel capsizes or
/// floods first.
Measure heel_under(LeverOf lever);
Reading peak_heel(const Situation& situation);
Reading metacentric_height(const Situation& situation);
/// Measures the range of positive levers, which 46 CFR 170.173(e) counts past downflooding. It is
/// not known for a curve that ends, still positive, before `needed`.
Measure vanishing_angle(double needed);
Reading downflooding_angle(const Situation& situation);

/// Adds the reason, if the reading has no number and its notes give none.
Reading explained(Reading reading, const Situation& situation);

/// An input that a criterion needs, with its name for people and its key.
struct Needed {
    double value;
    std::string_view what;
    std::string_view key;
};
/// Adds a note that asks for each of the inputs whose value is NaN.
void note_missing(std::vector<Warning>& notes, std::initializer_list<Needed> inputs);

/// Returns the wind heeling lever: `pressure`, in Pa, times the profile's area and lever, divided
/// by the weight.
HeelingLever wind_lever(const Particulars& vessel, const WindProfile& profile, double pressure,
                        std::string name);
HeelingLever crowding_lever(const Situation& situation);
/// Returns the heeling lever in a turn, speed² / (g × radius) × |KG - draft/2|. The absolute value
/// is taken because a vessel may heel into the turn.
HeelingLever turning_lever(const Particulars& vessel, double radius);

}  // namespace demihull
