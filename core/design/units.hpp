#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "demihull/quantity.hpp"

namespace demihull {

struct Unit {
    std::string_view symbol;
    double size = 1;  ///< in the quantity's file unit
};

enum class UnitSystem : std::uint8_t { Metric, Imperial };

/// For the whole program. It changes what people see and type, and never a file, JSON or CSV.
void set_unit_system(UnitSystem system);
UnitSystem unit_system();

/// The unit of the trade, which people see: kn, t, kN·m; or kn, lb, lbf·ft.
Unit display_unit(Quantity quantity);

/// Reads "12.5", "20 kn", "1,5 m" or "39 ft 4 in" into the file unit, whatever the locale. A bare
/// number is multiplied by `bare_unit_size`. Throws InputError, with no key, on anything else.
double parse_quantity(std::string_view text, Quantity quantity, double bare_unit_size = 1);

bool is_unit(std::string_view symbol, Quantity quantity);

/// Short text with a unit, such as "20 kn", that parse_quantity() reads back to exactly `value`.
std::optional<std::string> exact_text_with_unit(double value, Quantity quantity);

/// The decimals that show about four significant digits of a number this large.
int sensible_decimals(double magnitude);

/// Fixed notation with no negative zero; a dash for a number that could not be computed.
std::string format_fixed(double number, int decimals);

/// For people: in the display unit, without its symbol.
std::string format_number(double value, Quantity quantity);

/// For people: "7.136 t".
std::string format_quantity(double value, Quantity quantity);

/// As format_quantity(), without trailing zeros; for limits and for numbers in sentences.
std::string format_brief(double value, Quantity quantity);

/// Whether it is written as a loftsman's "3-4-5", which parse_quantity() takes as a length.
bool is_feet_inches_eighths(std::string_view text);

}  // namespace demihull
