#pragma once

#include <string>
#include <string_view>

// Each function throws an InputError that names `place` and the cause.

namespace demihull {

struct DecodedText {
    std::string text;  ///< UTF-8, with no byte-order mark and every line ending as "\n"
    /// "Windows-1252" or the like, if the bytes did not say and that was guessed.
    std::string code_page{};
};

/// From UTF-8, UTF-16, UTF-32 or a Windows code page.
DecodedText decode_text(std::string_view bytes, const std::string& place);

bool is_gzip(std::string_view bytes);
std::string gunzip(std::string_view bytes, const std::string& place);

}  // namespace demihull
