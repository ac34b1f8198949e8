#pragma once

#include "design/parameter.hpp"

// The keys of --set: those of the parameter table, "load_case.fill.TANK", "fin.KEY" and
// "fin.NAME.KEY". Each function throws InputError, and then changes nothing.

namespace demihull {

const Parameter& parameter_of_key(std::string_view key);

/// The value in force; the first fin's, for a key that names them all.
Setting value_of_key(const Design& design, std::size_t load_case, std::string_view key);

/// As Project::set().
void set_key(Design& design, std::size_t load_case, std::string_view key, std::string_view text);
/// The number is in the file's unit.
void set_key(Design& design, std::size_t load_case, std::string_view key, double number);

}  // namespace demihull
