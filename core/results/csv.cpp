#include "results/csv.hpp"

namespace demihull {

std::string guarded_against_formulas(std::string_view text) {
    // A spreadsheet may trim the spaces before it looks for a formula.
    const std::size_t sign = text.find_first_of("=+-@\t\r");
    const bool runs = sign != std::string_view::npos && sign == text.find_first_not_of(" \n");
    return (runs ? "'" : "") + std::string(text);
}

std::string csv_text(std::string_view text) {
    if (text.empty()) {
        return {};
    }
    std::string cell = "\"";
    for (const char letter : guarded_against_formulas(text)) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    return cell + '"';
}

std::string csv_key(std::string_view key) {
    constexpr std::string_view plain =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.";
    return key.find_first_not_of(plain) == std::string_view::npos ? std::string(key)
                                                                  : csv_text(key);
}

}  // namespace demihull
