#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "demihull/quantity.hpp"

namespace demihull {

struct Unit {
    std::string_view symbol;
    double size = 1;  ///< The size of the unit, in the quantity's file unit.
};

enum class UnitSystem : std::uint8_t { Metric, Imperial };

/// Sets the display units for the whole program. They affect what people see and type, and never a
/// design file, JSON or CSV.
void set_unit_system(UnitSystem system);
UnitSystem unit_system();

/// Returns the unit in which people see a quantity, such as kn, t and kN·m, or in the imperial
/// system kn, lb and lbf·ft.
Unit display_unit(Quantity quantity);

/// Reads "12.5", "20 kn", "1,5 m" or "39 ft 4 in" into the file unit, whatever the locale. A bare
/// number is multiplied by `bare_unit_size`. Throws InputError, with no key, on anything else.
double parse_quantity(std::string_view text, Quantity quantity, double bare_unit_size = 1);

bool is_unit(std::string_view symbol, Quantity quantity);

/// Returns a short text with a unit, such as "20 kn", that parse_quantity() reads back to exactly
/// `value`. Returns std::nullopt if there is no such text.
std::optional<std::string> exact_text_with_unit(double value, Quantity quantity);

/// Returns the number of decimals that shows three or four significant digits of a number this
/// large.
int sensible_decimals(double magnitude);

/// Returns the number in fixed notation, with no negative zero. Returns a dash if it is not finite.
std::string format_fixed(double number, int decimals);

/// Returns a value, given in the file unit, as text in the display unit and without the unit's
/// symbol.
std::string format_number(double value, Quantity quantity);

/// Returns a value, given in the file unit, as text in the display unit, such as "7.136 t".
std::string format_quantity(double value, Quantity quantity);

/// Returns a value as format_quantity() does, but to four significant digits and without trailing
/// zeros. It suits limits and numbers in sentences.
std::string format_brief(double value, Quantity quantity);

/// Returns whether the text has the form feet-inches-eighths, such as "3-4-5", which
/// parse_quantity() accepts as a length.
bool is_feet_inches_eighths(std::string_view text);

}  // namespace demihull
