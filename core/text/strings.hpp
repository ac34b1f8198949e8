#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace demihull {

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view ascii);

/// The pieces between separators, empty ones included.
std::vector<std::string_view> split(std::string_view text, char separator);

/// The pieces between runs of white space.
std::vector<std::string_view> words(std::string_view text);

/// The whole text as a finite number with a decimal point, whatever the locale.
std::optional<double> parse_number(std::string_view text);

/// The same with a decimal point or a decimal comma, where nothing marks thousands.
std::optional<double> parse_any_decimal(std::string_view text);

/// Cuts the next line, or the next word, off the front of `rest`.
std::string_view take_line(std::string_view& rest);
std::string_view take_word(std::string_view& rest);

/// "boat.csv:12", for the line of `text` in which its `part` starts.
std::string place_in(const std::string& place, std::string_view text, std::string_view part);

bool is_utf8(std::string_view text);

/// How many characters must be added, removed or changed to turn one text into the other.
std::size_t edit_distance(std::string_view from, std::string_view to);

}  // namespace demihull
