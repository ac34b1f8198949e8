#pragma once

#include <string>
#include <string_view>

namespace demihull {

/// Returns a design's new text `fresh` with the comments of its `old` text, each beside the key or
/// the table that it stood with. A comment whose key has gone stays in its table, and one whose
/// table has gone moves to the end. A value is written as it was typed if it is the same in `fresh`
/// as in `old_rewritten`, which is how the old design would be written afresh.
std::string with_comments(std::string_view fresh, std::string_view old,
                          std::string_view old_rewritten);

/// Throws InputError if the TOML nests too deeply for its parser.
void check_nesting(std::string_view text, const std::string& place);

}  // namespace demihull
