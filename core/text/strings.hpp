#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace demihull {

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view ascii);

/// Returns the pieces between separators, including empty ones.
std::vector<std::string_view> split(std::string_view text, char separator);

/// Returns the pieces between runs of white space.
std::vector<std::string_view> words(std::string_view text);

/// Reads the whole text as a finite number with a decimal point, whatever the locale. Returns
/// std::nullopt if it is not one.
std::optional<double> parse_number(std::string_view text);

/// Reads a number as parse_number() does, but accepts a decimal comma too. The text must have no
/// thousands separator.
std::optional<double> parse_any_decimal(std::string_view text);

/// Cuts the next line, or the next word, off the front of `rest`.
std::string_view take_line(std::string_view& rest);
std::string_view take_word(std::string_view& rest);

/// Returns `place` with the number of the line of `text` in which `part` starts, such as
/// "boat.csv:12". `part` must be a view into `text`.
std::string place_in(const std::string& place, std::string_view text, std::string_view part);

bool is_utf8(std::string_view text);

/// Returns the Levenshtein distance: how many bytes must be added, removed or changed to turn one
/// text into the other.
std::size_t edit_distance(std::string_view from, std::string_view to);

/// Returns the one of `words` that is nearest to a mistyped `word`. `words` must not be empty.
std::string_view nearest_word(std::string_view word, const std::vector<std::string_view>& words);

}  // namespace demihull
