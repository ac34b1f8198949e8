#pragma once

// J. Sans, "Stability of multihulls" (2006): a multihull lying beam-on to a storm with no sail
// set. A static balance, which ignores the boat's motion and any lift on the wet deck.

namespace demihull {

/// His winds for the categories of the Offshore Special Regulations, in m/s.
inline constexpr double category_0_wind = 43.7;
inline constexpr double category_1_wind = 36;

/// SI, with the slope in degrees. Heights are from the water.
struct BarePolesInputs {
    double mass = 0;
    double righting_lever = 0;  ///< from G across to the lee hull's centreline
    double length_overall = 0;
    double mean_freeboard = 0;
    double mast_height = 0;  ///< above its foot
    double mast_chord = 0;
    double mast_foot_height = 0;
    double lateral_centre_depth = 0;
    double drag_coefficient = 0;
    double wind_speed = 0;
    double hull_wind_factor = 1;
    double wave_slope = 0;
    /// A trimaran's, which a wave lifts into the wind; 0 for a catamaran.
    double main_hull_depth = 0;
    double spacing = 0;  ///< between its floats
};

/// A level force of the wind, in N, and its height in m above the centre of lateral resistance.
struct WindForce {
    double force = 0;
    double lever = 0;

    double couple() const { return force * lever; }
};

/// Couples are in N m.
struct Balance {
    double righting_lever = 0;
    double righting = 0;
    WindForce mast{};
    WindForce hull{};

    double heeling() const { return mast.couple() + hull.couple(); }
    double ratio() const { return righting / heeling(); }
};

struct BarePoles {
    Balance flat;
    Balance wave;
};

/// The wind at which a ratio is 1.
double critical_wind(BarePolesInputs inputs, Balance BarePoles::* sea);

BarePoles bare_poles(const BarePolesInputs& inputs);

}  // namespace demihull
