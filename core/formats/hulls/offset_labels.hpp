#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// The words and numbers in and around a table of offsets, as people write them.

namespace demihull {

inline constexpr std::string_view station_words =
    "station stations stn stns sta st section sections";
inline constexpr std::string_view frame_words = "frame frames fr";

/// Returns whether the word is among the choices, which are parted by spaces.
bool is_one_of(std::string_view word, std::string_view choices);

/// Returns a length in a form that parse_quantity() reads: "9.5" for "9 1/2" or "9½", and "3-4-5"
/// for "3 4 5". Typeset quotation marks and dashes become plain ones.
std::string plain_length(std::string_view cell);

/// Returns the words of a text in lower case, and its numbers, each with the unit that follows it.
std::vector<std::string> offset_tokens(std::string_view text);

/// Returns whether a token of offset_tokens() is a number or a length.
bool is_number_token(std::string_view token);

/// Returns whether the word, in lower case, is a unit of length.
bool is_length_unit(std::string_view word);

/// Returns the size in metres of the unit that a heading names, as "Height (mm)" does.
std::optional<double> unit_in_heading(std::string_view text);

/// Returns the label without the "WL" of "WL 0.5", the "x=" of "x=12" or the brackets of "0.5 (m)".
std::string without_label(std::string_view cell);

/// Returns whether the cell is a number, or a length with its unit.
bool is_offset(std::string_view cell);

/// Returns whether the cell is empty, or has a dash or the like to say that there is no hull.
bool is_no_offset(std::string_view cell);

}  // namespace demihull
