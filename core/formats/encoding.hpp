#pragma once

#include <string>
#include <string_view>

// Each function throws an InputError that names `place` and the cause.

namespace demihull {

struct DecodedText {
    std::string text;  ///< The text in UTF-8, with no byte-order mark and with "\n" line endings.
    /// The name of the code page, such as "Windows-1252", if it had to be guessed.
    std::string code_page{};
};

/// Decodes text from UTF-8, UTF-16, UTF-32 or a Windows code page.
DecodedText decode_text(std::string_view bytes, const std::string& place);

bool is_gzip(std::string_view bytes);
std::string gunzip(std::string_view bytes, const std::string& place);

}  // namespace demihull
