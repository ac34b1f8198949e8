#pragma once

#include <optional>
#include <vector>

// The curves of a generated hull along its length, without dimensions: the waterline, the keel
// line and the fullness of the sections.

namespace demihull {

struct FormCoefficients {
    double midship = 0;
    double prismatic = 0;
    double waterplane = 0;
    /// The rest are shares of the length, the draft or the beam. One that is left out is chosen
    /// to suit the coefficients.
    std::optional<double> lcb_ratio{};
    std::optional<double> rocker{};
    std::optional<double> transom_immersion{};
    std::optional<double> transom_beam_ratio{};

    bool operator==(const FormCoefficients&) const = default;
};

struct FormStation {
    double position = 0;      ///< 0 at the aft end of the waterline, 1 at the stem
    double towards_end = 0;   ///< -1 at the stern, 0 at the largest section, 1 at the stem
    double breadth = 0;       ///< of the waterline, over its greatest
    double deck_breadth = 0;  ///< likewise
    double depth = 0;         ///< over the draft
    double fullness = 0;      ///< area over breadth times depth
};

struct FormCurves {
    std::vector<FormStation> stations;  ///< from aft
    double rocker = 0;
    double transom_immersion = 0;
    double transom_beam_ratio = 0;

    /// By the trapezoidal rule.
    double waterplane_coefficient() const;
    double block_coefficient() const;
    double lcb_ratio() const;
};

/// The curves with these coefficients or, where no fair hull has them, the nearest.
FormCurves fit_form_curves(const FormCoefficients& wanted);

}  // namespace demihull
