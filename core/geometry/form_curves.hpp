#pragma once

#include <optional>
#include <vector>

// These are the dimensionless curves of a generated hull along its length: the waterline, the keel
// line and the fullness of the sections.

namespace demihull {

struct FormCoefficients {
    double midship = 0;
    double prismatic = 0;
    double waterplane = 0;
    /// The optional members are shares of the length, the draft or the beam. One that is unset is
    /// chosen to suit the coefficients.
    std::optional<double> lcb_ratio{};
    std::optional<double> rocker{};
    std::optional<double> transom_immersion{};
    std::optional<double> transom_beam_ratio{};

    bool operator==(const FormCoefficients&) const = default;
};

struct FormStation {
    double position = 0;     ///< It is 0 at the aft end of the waterline and 1 at the stem.
    double towards_end = 0;  ///< It is -1 at the stern, 0 at the largest section and 1 at the stem.
    double breadth = 0;      ///< The waterline breadth over the greatest waterline breadth.
    double deck_breadth = 0;  ///< The deck breadth over the greatest deck breadth.
    double depth = 0;         ///< The depth of the keel over the draft.
    double fullness = 0;      ///< The immersed area over breadth times depth.
};

struct FormCurves {
    std::vector<FormStation> stations;  ///< The stations, in order from aft.
    double rocker = 0;
    double transom_immersion = 0;
    double transom_beam_ratio = 0;

    /// These three figures are integrated over the stations by the trapezoidal rule.
    double waterplane_coefficient() const;
    double block_coefficient() const;
    double lcb_ratio() const;
};

/// Returns the curves that have these coefficients or, if no fair hull has them, the nearest ones.
FormCurves fit_form_curves(const FormCoefficients& wanted);

}  // namespace demihull
