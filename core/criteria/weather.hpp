#pragma once

#include "criteria/measures.hpp"

// The severe wind and rolling criterion: IMO A.749(18) 3.2, and the 2008 IS Code, A 2.3.

namespace demihull {

/// Angles are in degrees. What cannot be had is NaN.
struct Weather {
    HeelingLever steady;     // lw1
    double gust_lever = 0;   // lw2
    double roll_period = 0;  // T, in s
    double roll = 0;         // φ1
    double steady_heel = 0;  // φ0
    double gust_heel = 0;    // where GZ first meets lw2
    double last_heel = 0;    // φ2
    double area_a = 0;
    double area_b = 0;
    std::vector<Warning> notes;  ///< of the areas
};

Weather weather(const Situation& situation);

}  // namespace demihull
