#pragma once

#include "criteria/measures.hpp"

// This is the severe wind and rolling criterion of IMO A.749(18) 3.2 and the 2008 IS Code, A 2.3.

namespace demihull {

/// The figures of the weather criterion, with the Code's symbols. Angles are in degrees, and a
/// figure that cannot be computed is NaN.
struct Weather {
    HeelingLever steady;     // lw1
    double gust_lever = 0;   // lw2
    double roll_period = 0;  // T, in s
    double roll = 0;         // φ1
    double steady_heel = 0;  // φ0
    double gust_heel = 0;    // The heel at which GZ first meets lw2.
    double last_heel = 0;    // φ2
    double area_a = 0;
    double area_b = 0;
    std::vector<Warning> notes;  ///< The warnings that apply to the two areas.
};

Weather weather(const Situation& situation);

}  // namespace demihull
