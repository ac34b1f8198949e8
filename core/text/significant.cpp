#include "text/significant.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace demihull {

std::string format_significant(double number, int figures) {
    constexpr int least_exponent = -6;
    constexpr int greatest_exponent = 11;
    std::string text = fmt::format("{:.{}g}", number, figures);
    const std::size_t mark = text.find('e');
    if (mark == std::string::npos) {
        return text;
    }
    const int exponent = std::stoi(text.substr(mark + 1));
    if (exponent < least_exponent || exponent > greatest_exponent) {
        return text;
    }
    const std::size_t point = text.find('.');
    const int decimals = point == std::string::npos ? 0 : static_cast<int>(mark - point - 1);
    return fmt::format("{:.{}f}", number, std::max(decimals - exponent, 0));
}

}  // namespace demihull
