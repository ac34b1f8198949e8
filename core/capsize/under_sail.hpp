#pragma once

#include "stability/lever_curve.hpp"

namespace demihull {

// These types describe a multihull under sail, with the wind abeam. Units are SI, with angles in
// degrees.

/// An area that the wind blows on, and the height of its centre above the water.
struct WindArea {
    double area = 0;
    double height = 0;

    /// Returns the first moment of the area about a point `depth` under the water, in m³.
    double moment(double depth = 0) const { return area * (height + depth); }
};

/// Returns the sum of two areas, at their common centre.
WindArea operator+(const WindArea& a, const WindArea& b);

/// The wind's heeling lever divided by the square of the wind speed, in m/(m/s)².
struct WindLever {
    double upright = 0;    ///< The part from the sails, mast and hull side, times cos(heel).
    double underside = 0;  ///< The part from the underside of the decks, times sin(heel).

    double at(double heel, double wind) const;
};

/// The balance of a righting curve against the wind, up to the vanishing angle or 80°, where the
/// rig nears the water. A result is NaN if the vessel capsizes first.
class WindBalance {
public:
    /// Positive heel is to leeward.
    WindBalance(const LeverCurve& righting, const WindLever& wind);

    double last_heel() const { return last_heel_; }
    /// Returns the heel at which the vessel comes to rest if the wind rises slowly to this speed.
    double heel_in(double wind) const;
    /// Returns the least steady wind speed that heels the vessel this far.
    double wind_to_reach(double heel) const;
    /// Returns the speed of the least gust that capsizes the vessel, if the wind steps up to it
    /// from `steady_wind` and stays there. Up to every heel, that gust does more work than the
    /// righting moment absorbs.
    double capsizing_gust(double steady_wind) const;

private:
    LeverCurve righting_;
    WindLever wind_;
    double last_heel_;
};

/// Returns the advised apparent wind of France's Division 242, article 242-5.05 V, in m/s. `moment`
/// is the limiting righting moment, which is reached at `angle`. `rig` is the sails that are set,
/// with the spars. `deck_moment` is the area of the hulls and decks times its distance from the lee
/// hull.
double advised_wind(double moment, double angle, const WindArea& rig, double deck_moment);

}  // namespace demihull
