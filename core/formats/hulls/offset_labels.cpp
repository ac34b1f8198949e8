#include "formats/hulls/offset_labels.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "design/units.hpp"
#include "formats/table_reader.hpp"
#include "formats/table_units.hpp"
#include "numerics/constants.hpp"
#include "text/strings.hpp"

namespace demihull {
namespace {

constexpr std::string_view decimal_digits = "0123456789";

bool is_digit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool is_small(char letter) {
    return letter >= 'a' && letter <= 'z';
}

bool is_capital(char letter) {
    return letter >= 'A' && letter <= 'Z';
}

std::string with_plain_marks(std::string_view text) {
    static const std::vector<std::pair<std::string_view, std::string_view>> marks = {
        {"½", " 1/2"}, {"¼", " 1/4"}, {"¾", " 3/4"}, {"⅛", " 1/8"}, {"⅜", " 3/8"},   {"⅝", " 5/8"},
        {"⅞", " 7/8"}, {"′", "'"},    {"’", "'"},    {"″", "\""},   {"”", "\""},     {"''", "\""},
        {"–", "-"},    {"—", "-"},    {"−", "-"},    {"…", "-"},    {"\u00A0", " "}, {"'-", "' "}};
    std::string plain;
    while (!text.empty()) {
        const auto mark = std::ranges::find_if(
            marks, [&](const auto& entry) { return text.starts_with(entry.first); });
        plain += mark == marks.end() ? text.substr(0, 1) : mark->second;
        text.remove_prefix(mark == marks.end() ? 1 : mark->first.size());
    }
    return plain;
}

// Writes the first fraction of the text, with the whole number before it, as a decimal.
std::string with_decimal_fraction(std::string text) {
    const std::size_t slash = text.find('/');
    if (slash == 0 || slash == std::string::npos) {
        return text;
    }
    const std::size_t first = text.find_last_not_of(decimal_digits, slash - 1) + 1;
    const std::size_t last =
        std::min(text.find_first_not_of(decimal_digits, slash + 1), text.size());
    const double top = parse_number(text.substr(first, slash - first)).value_or(0);
    const std::string bottom = text.substr(slash + 1, last - slash - 1);
    const double fraction = top / parse_number(bottom).value_or(1);
    if (!is_one_of(bottom, "2 4 8 16 32") || fraction <= 0 || fraction >= 1 ||
        text.find('/', last) != std::string::npos) {
        return text;
    }
    const std::size_t whole =
        first == 0 ? std::string::npos : text.find_last_not_of(" -", first - 1);
    const bool mixed = whole != std::string::npos && is_digit(text[whole]);
    const std::size_t start = mixed ? whole + 1 : first;
    return text.replace(start, last - start, fmt::format("{}", fraction).substr(mixed ? 1 : 0));
}

std::string_view take_letters(std::string_view& rest) {
    std::size_t size = 0;
    // A capital after a small letter starts a new word, as in "ChineHeight".
    while (size < rest.size() &&
           (is_small(rest[size]) ||
            (is_capital(rest[size]) && (size == 0 || !is_small(rest[size - 1]))))) {
        ++size;
    }
    const std::string_view word = rest.substr(0, size);
    rest.remove_prefix(size);
    return word;
}

std::string take_digits(std::string_view& rest) {
    std::size_t size = 1;
    while (size < rest.size() &&
           (is_digit(rest[size]) ||
            (std::string_view(".,-/").find(rest[size]) != std::string_view::npos &&
             size + 1 < rest.size() && is_digit(rest[size + 1])))) {
        ++size;
    }
    const std::string_view fraction = rest.substr(size, 3);
    if (fraction.size() == 3 && fraction[0] == ' ' && is_digit(fraction[1]) && fraction[2] == '/') {
        size = std::min(rest.find_first_not_of(decimal_digits, size + 3), rest.size());
    }
    const std::string digits(rest.substr(0, size));
    rest.remove_prefix(size);
    return with_decimal_fraction(digits);
}

// Takes the unit that follows a number, and returns its symbol. The "in" of "1 in mm" is no unit.
std::string take_unit(std::string_view& rest) {
    if (rest.starts_with('\'') || rest.starts_with('"')) {
        const bool feet = rest.front() == '\'';
        rest.remove_prefix(1);
        return feet ? "ft" : "in";
    }
    const auto next_word = [](std::string_view& text) {
        text.remove_prefix(std::min(text.find_first_not_of(" \t,;"), text.size()));
        return lower_case(take_letters(text));
    };
    std::string_view ahead = rest;
    const std::string word = next_word(ahead);
    std::string_view further = ahead;
    if (!is_length_unit(word) || (word == "in" && is_length_unit(next_word(further)))) {
        return "";
    }
    rest = ahead;
    return unit_symbol(word, Quantity::Length);
}

std::string take_length(std::string_view& rest) {
    const std::string number = take_digits(rest);
    const std::string unit = take_unit(rest);
    if (std::string_view ahead = trim(rest);
        unit == "ft" && !ahead.empty() && is_digit(ahead.front())) {
        const std::string inches = take_digits(ahead);
        if (take_unit(ahead) == "in") {
            rest = ahead;
            return fmt::format("{} ft {} in", number, inches);
        }
    }
    return unit.empty() ? number : number + ' ' + unit;
}

}  // namespace

bool is_one_of(std::string_view word, std::string_view choices) {
    for (std::string_view choice = take_word(choices); !choice.empty();
         choice = take_word(choices)) {
        if (choice == word) {
            return true;
        }
    }
    return false;
}

std::string plain_length(std::string_view cell) {
    if (looks_numeric(cell) && std::ranges::count(cell, '.') < 2) {
        return std::string(cell);
    }
    std::string plain(trim(with_decimal_fraction(with_plain_marks(cell))));
    for (const char mark : {' ', '.'}) {
        std::string hyphened = plain;
        std::ranges::replace(hyphened, mark, '-');
        if (std::ranges::count(plain, mark) == 2 && is_feet_inches_eighths(hyphened)) {
            return hyphened;
        }
    }
    std::string closed_up = plain;
    std::erase(closed_up, ' ');
    if (is_feet_inches_eighths(closed_up)) {
        return closed_up;
    }
    return looks_like_length(lower_case(plain)) ? lower_case(plain) : plain;
}

std::vector<std::string> offset_tokens(std::string_view text) {
    const std::string plain = with_plain_marks(text);
    std::vector<std::string> tokens;
    bool after_gap = true;
    for (std::string_view rest = plain; !rest.empty();) {
        const char first = rest.front();
        const bool signed_number =
            after_gap && (first == '-' || first == '.') && rest.size() > 1 && is_digit(rest[1]);
        if (is_digit(first) || signed_number) {
            tokens.push_back(take_length(rest));
        } else if (is_small(first) || is_capital(first)) {
            tokens.push_back(lower_case(take_letters(rest)));
        } else {
            rest.remove_prefix(1);
        }
        after_gap = std::string_view(" \t=:(").find(first) != std::string_view::npos;
        // The "8" of "ft-in-8ths" is part of a unit's name.
        if (tokens.size() >= 2 && tokens.back() == "ths") {
            tokens.erase(tokens.end() - 2);
            tokens.back() = "eighths";
        }
    }
    return tokens;
}

bool is_number_token(std::string_view token) {
    return token.find_first_of(decimal_digits) != std::string_view::npos;
}

bool is_length_unit(std::string_view word) {
    return !word.empty() && is_unit(unit_symbol(word, Quantity::Length), Quantity::Length);
}

std::optional<double> unit_in_heading(std::string_view text) {
    const std::vector<std::string> tokens = offset_tokens(text);
    std::optional<double> size;
    for (std::size_t index = 0; index < tokens.size(); ++index) {
        const std::string& word = tokens[index];
        // The word "in" is a unit only at the end, and feet win in "feet and inches".
        if (size != foot && is_length_unit(word) && (word != "in" || index + 1 == tokens.size())) {
            size = parse_quantity("1 " + unit_symbol(word, Quantity::Length), Quantity::Length);
        }
    }
    return size;
}

std::string without_label(std::string_view cell) {
    std::string label = with_plain_marks(cell);
    std::erase_if(label, [](char letter) {
        return std::string_view("()[]").find(letter) != std::string_view::npos;
    });
    std::size_t first = label.find_first_of(decimal_digits);
    if (first == std::string::npos) {
        return "";
    }
    // The marks in "St.5" and "WL-5" belong to the word.
    for (const char mark : {'.', '-'}) {
        const bool after_word =
            first >= 2 && (is_small(label[first - 2]) || is_capital(label[first - 2]));
        first -= first > 0 && label[first - 1] == mark && !after_word ? 1 : 0;
    }
    return label.substr(first);
}

bool is_offset(std::string_view cell) {
    const std::string plain = plain_length(cell);
    return looks_numeric(plain) || looks_like_length(plain);
}

bool is_no_offset(std::string_view cell) {
    return !looks_numeric(cell) &&
           (with_plain_marks(cell).find_first_not_of("-.*_ ") == std::string::npos ||
            is_one_of(lower_case(cell), "n/a na"));
}

}  // namespace demihull
