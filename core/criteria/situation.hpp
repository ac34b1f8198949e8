#pragma once

#include <optional>

#include "demihull/results.hpp"
#include "design/design.hpp"
#include "stability/lever_curve.hpp"

namespace demihull {

/// The side of the vessel that a beam wind sees.
struct WindProfile {
    double area = no_value;   // A
    double lever = no_value;  // Z: from half the draft up to the centre of that area
};

/// What the rules need to know beside the curve. SI, with angles in degrees and heights from the
/// keel. What is not known is NaN, and a criterion that needs it is not evaluated.
struct Particulars {
    double mass = no_value;
    double gm = no_value;  ///< corrected for free surfaces
    double kg = no_value;
    double draft = no_value;
    double length = no_value;   ///< of the waterline
    double breadth = no_value;  ///< over all the hulls
    double depth = no_value;
    double block_coefficient = no_value;
    WindProfile wind;
    WindProfile lightest_wind;  ///< in the lightest load case
    double passenger_mass = 0;
    std::optional<bool> multihull;
    CriteriaInputs inputs;  ///< resolved
};

/// A vessel heeling to one side, which is counted positive.
struct Situation {
    LeverCurve curve;
    double downflooding = 0;  ///< infinite if it never floods
    double deck_edge = 0;     ///< NaN if it is not known
    Particulars vessel;
};

}  // namespace demihull
