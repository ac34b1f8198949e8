#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "text/input_limits.hpp"

// Each function throws an InputError that names the file and the cause.

namespace demihull {

std::string read_bytes(const std::filesystem::path& file, std::size_t limit = most_text_bytes);

/// Returns the text of a file, as decode_text() decodes it.
std::string read_text(const std::filesystem::path& file);

/// Writes beside the file and then renames, so that a failure leaves the old file whole.
void write_atomically(const std::filesystem::path& file, std::string_view bytes);

}  // namespace demihull
