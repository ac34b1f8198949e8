#pragma once

#include <memory>

#include "seakeeping/section.hpp"

namespace demihull {

/// For each panel, minus the potential times the panel's length, as the section moves at unit
/// velocity in each shape. Summed with a normal, that is added mass - i damping / ω, over density.
using SectionPotentials = std::vector<std::array<Complex, section_mode::count>>;

/// That sum for the upward shape, in m2.
Complex complex_heave_added_mass(const Section& section, const SectionPotentials& potential);

/// Two-dimensional potential flow in deep water, by constant panels of pulsating sources with the
/// potential as the unknown. Extra equations on the inner waterline, met by least squares, remove
/// the irregular frequencies.
class SectionSolver {
public:
    /// `section` is not empty. A `twin` moves with its mirror image, and feels its waves.
    SectionSolver(const Section& section, bool twin);

    /// `frequency` in rad/s: positive, and infinite for a surface that makes no waves.
    SectionPotentials solve(double frequency) const;

private:
    struct Geometry;
    std::shared_ptr<const Geometry> geometry_;
};

}  // namespace demihull
