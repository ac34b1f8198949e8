#pragma once

#include <string>
#include <string_view>

// Every text cell of every CSV that Demihull writes is made here.

namespace demihull {

/// Returns the text, after an apostrophe if a spreadsheet would run it as a formula.
std::string guarded_against_formulas(std::string_view text);

/// Returns the cell for a text: guarded, and in quotes as RFC 4180 has them, whatever it holds. A
/// spreadsheet may split at semicolons, tabs or spaces as well as at commas. Empty text gives an
/// empty cell.
std::string csv_text(std::string_view text);

/// Returns the cell for the key of a column or of a value. A key of ASCII letters, digits, "_" and
/// "." stays bare, since scripts search for it. Any other key holds a user's words, and is text.
std::string csv_key(std::string_view key);

}  // namespace demihull
