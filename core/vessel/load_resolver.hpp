#pragma once

#include "vessel/vessel.hpp"

// The automatic values of the load cases, and how the vessel floats in one.

namespace demihull {

/// The displacement in kg at the design draft that the load cases with a given mass imply: the
/// greatest that is below `most`. Nothing if none has one. Throws InputError if none floats.
std::optional<double> implied_design_displacement(const Design& design, double most);

/// The whole mass of any of the design's load cases.
double load_case_mass(const Vessel& vessel, const LoadCase& load_case);

/// Sets vessel.weights, vessel.loading and vessel.upright. Throws InputError if it cannot float.
void resolve_load_case(Vessel& vessel);

/// The same vessel with another mass, level, with G on the centreline at its corrected height.
/// Nothing if it cannot float so.
std::optional<Vessel> at_displacement(Vessel vessel, double mass);

}  // namespace demihull
