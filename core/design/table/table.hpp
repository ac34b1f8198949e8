#pragma once

#include <vector>

#include "design/table/accessors.hpp"

// The parameter table, in parts. Advised bands are from T. Halme, "How to dimension a sailing
// catamaran".

namespace demihull {

std::vector<Parameter> general_parameters();
std::vector<Parameter> hull_parameters();
std::vector<Parameter> layout_parameters();
std::vector<Parameter> load_case_parameters();
std::vector<Parameter> rig_parameters();
std::vector<Parameter> appendage_parameters();
std::vector<Parameter> powering_parameters();
std::vector<Parameter> mass_and_cost_parameters();
std::vector<Parameter> windage_parameters();
std::vector<Parameter> seakeeping_parameters();

Range scaled(const Range& range, double factor);
RangeOf fixed(double low, double high);
/// In multiples of the waterline length.
RangeOf of_length(double low, double high);

}  // namespace demihull
