#pragma once

#include <optional>

#include "capsize/under_sail.hpp"
#include "demihull/results.hpp"
#include "design/design.hpp"
#include "stability/lever_curve.hpp"

namespace demihull {

/// The side of the vessel that a beam wind sees.
struct WindProfile {
    double area = no_value;   // A
    double lever = no_value;  // Z: from half the draft up to the centre of that area
};

/// Halme's figures for the light catamaran, after an early edition of ISO 12217-2. They are NaN for
/// a trimaran, and no verdict rests on them.
struct IsoEstimates {
    double size_factor = no_value;
    double length_spacing_ratio = no_value;
    double roll_moment = no_value;   ///< N m
    double pitch_moment = no_value;  ///< N m
    double reefing_wind = no_value;  ///< m/s
};

/// What the rules for sailing multihulls need to know beside the curve in roll. SI.
struct SailParticulars {
    WindArea full_sail;      ///< the mainsail, the foresail and the mast
    WindArea bare_poles;     ///< the mast alone
    double deck_moment = 0;  ///< the decks' area, times its distance from the lee hull
    LeverPoint pitch;        ///< the limiting lever bow down, and the trim at which it is reached
    double mass_without_passengers = 0;  ///< of this load case
    double lightest_mass = 0;            ///< the least of any load case, without its passengers
    double full_load_mass = 0;           ///< the greatest of any load case
    /// One float's volume over the volume displaced at full load. A catamaran has none.
    std::optional<double> float_buoyancy;
    IsoEstimates iso;
};

/// What the rules need to know beside the curve. SI, with angles in degrees and heights from the
/// keel. What is not known is NaN, and a criterion that needs it asks for it.
struct Particulars {
    double mass = no_value;
    double gm = no_value;  ///< corrected for free surfaces
    double kg = no_value;
    double draft = no_value;
    double length = no_value;   ///< of the waterline
    double breadth = no_value;  ///< moulded, over all the hulls
    double depth = no_value;
    double block_coefficient = no_value;
    WindProfile wind;
    WindProfile lightest_wind;  ///< in the lightest load case
    double passenger_mass = 0;
    std::optional<bool> multihull;
    bool has_surface = false;  ///< whether the hull's shape is known
    /// Only a rigged multihull has these, and only under rules for sailing vessels.
    std::optional<SailParticulars> sail{};
    CriteriaInputs inputs;  ///< resolved
};

/// A vessel heeling to one side, which is counted positive. For the rules its curve ends at the
/// angle of downflooding (A.749(18) 3.6.2.8).
struct Situation {
    LeverCurve curve;
    double downflooding = 0;  ///< infinite if it never floods
    double deck_edge = 0;     ///< NaN if it is not known
    Particulars vessel;
};

}  // namespace demihull
