#pragma once

#include <filesystem>
#include <string>
#include <string_view>

// Each function throws an InputError that names the file and the cause.

namespace demihull {

std::string read_bytes(const std::filesystem::path& file);

/// A UTF-8 text file, without its byte-order mark and with every line ending as "\n".
std::string read_text(const std::filesystem::path& file);

/// Writes beside the file and then renames, so that a failure leaves the old file whole.
void write_atomically(const std::filesystem::path& file, std::string_view bytes);

}  // namespace demihull
