#pragma once

#include "stability/lever_curve.hpp"

namespace demihull {

// A multihull under sail, with the wind abeam. SI, with angles in degrees.

/// An area that the wind blows on, and the height of its centre above the water.
struct WindArea {
    double area = 0;
    double height = 0;

    /// About a point this far under the water, in m3.
    double moment(double depth = 0) const { return area * (height + depth); }
};

/// The two as one.
WindArea operator+(const WindArea& a, const WindArea& b);

/// The wind's heeling lever for each (m/s)2.
struct WindLever {
    double upright = 0;    ///< of the sails, the mast and the hull's side, which goes as the cosine
    double underside = 0;  ///< of the decks, which goes as the sine

    double at(double heel, double wind) const;
};

/// A righting curve against the wind, up to the vanishing angle or 80°, where the rig nears the
/// water. A result is NaN if the vessel capsizes first.
class WindBalance {
public:
    /// Positive heel is to leeward.
    WindBalance(const LeverCurve& righting, const WindLever& wind);

    double last_heel() const { return last_heel_; }
    /// Where the vessel comes to rest as the wind rises slowly.
    double heel_in(double wind) const;
    /// The least steady wind that takes it to this heel.
    double wind_to_reach(double heel) const;
    /// The least gust that capsizes it, coming all at once on top of a steady wind and lasting:
    /// the one that does more work, up to every heel, than the righting moment takes.
    double capsizing_gust(double steady_wind) const;

private:
    LeverCurve righting_;
    WindLever wind_;
    double last_heel_;
};

/// The advised apparent wind of France's Division 242, article 242-5.05 V. `moment` is the
/// limiting righting moment, at `angle`; `rig` is the sails set, with the spars; `deck_moment` is
/// the area of the hulls and decks times its distance from the lee hull.
double advised_wind(double moment, double angle, const WindArea& rig, double deck_moment);

}  // namespace demihull
