#include "text/strings.hpp"

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <numeric>

namespace demihull {
namespace {

bool is_padding(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\r' || letter == '\n';
}

}  // namespace

std::string_view trim(std::string_view text) {
    while (!text.empty() && is_padding(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && is_padding(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string lower_case(std::string_view ascii) {
    std::string lower(ascii);
    for (char& letter : lower) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return lower;
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> pieces;
    for (std::size_t end = text.find(separator); end != std::string_view::npos;
         end = text.find(separator)) {
        pieces.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    pieces.push_back(text);
    return pieces;
}

std::vector<std::string_view> words(std::string_view text) {
    std::vector<std::string_view> pieces;
    for (std::string_view word = take_word(text); !word.empty(); word = take_word(text)) {
        pieces.push_back(word);
    }
    return pieces;
}

std::optional<double> parse_number(std::string_view text) {
    text = trim(text);
    if (text.starts_with('+') && !text.starts_with("+-")) {
        text.remove_prefix(1);
    }
    double number = 0;
    const char* last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{} || end != last || !std::isfinite(number)) {
        return std::nullopt;
    }
    return number;
}

std::optional<double> parse_any_decimal(std::string_view text) {
    if (const std::optional<double> number = parse_number(text)) {
        return number;
    }
    std::string with_point(text);
    std::ranges::replace(with_point, ',', '.');
    return parse_number(with_point);
}

std::string_view take_line(std::string_view& rest) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    rest.remove_prefix(std::min(line.size() + 1, rest.size()));
    return line;
}

std::string_view take_word(std::string_view& rest) {
    const auto is_space = [](char letter) {
        return letter == ' ' || (letter >= '\t' && letter <= '\r');
    };
    const auto* first = std::ranges::find_if_not(rest, is_space);
    const std::string_view word(first, std::find_if(first, rest.end(), is_space));
    rest = {word.end(), rest.end()};
    return word;
}

std::string place_in(const std::string& place, std::string_view text, std::string_view part) {
    const std::string_view before = text.substr(0, part.data() - text.data());
    return place + ':' + std::to_string(std::ranges::count(before, '\n') + 1);
}

bool is_utf8(std::string_view text) {
    int awaited = 0;
    for (const char byte : text) {
        const int leading_ones = std::countl_one(static_cast<unsigned char>(byte));
        if ((leading_ones == 1) != (awaited > 0) || leading_ones > 4) {
            return false;
        }
        awaited = leading_ones == 1 ? awaited - 1 : std::max(leading_ones - 1, 0);
    }
    return awaited == 0;
}

std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : from) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            const std::size_t changed = diagonal + (letter == to[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({changed, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

std::string_view nearest_word(std::string_view word, const std::vector<std::string_view>& words) {
    return std::ranges::min(words, {},
                            [word](std::string_view each) { return edit_distance(word, each); });
}

}  // namespace demihull
