#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// These functions recognise common formats that Demihull does not read. Each refusal names the
// format and says what to export in its place.

namespace demihull {

/// Returns the suffix of a file's name in lower case, without a final ".gz".
std::string format_suffix(const std::filesystem::path& file);

/// Throws InputError if the file's suffix is that of such a format.
void refuse_foreign_name(const std::filesystem::path& file);

/// Throws InputError, with `place`, if the unpacked bytes start as such a format does.
void refuse_foreign_content(std::string_view bytes, const std::string& place);

}  // namespace demihull
