#pragma once

// J. Sans, "Stability of multihulls" (2006): a multihull lying beam-on to a storm with no sail
// set. A static balance, which ignores the boat's motion and any lift on the wet deck.

namespace demihull {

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

/// N m.
struct Couples {
    double righting = 0;
    double mast = 0;
    double hull = 0;

    double heeling() const { return mast + hull; }
};

struct BarePoles {
    double mast_force = 0;  ///< N, on flat water
    double hull_force = 0;
    double mast_lever = 0;  ///< m above the centre of lateral resistance
    double hull_lever = 0;
    Couples flat;
    Couples wave;
};

BarePoles bare_poles(const BarePolesInputs& inputs);

}  // namespace demihull
