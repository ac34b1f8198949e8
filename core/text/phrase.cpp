#include "text/phrase.hpp"

#include <algorithm>
#include <charconv>

#include "text/significant.hpp"

namespace demihull {
namespace {

Translator& installed_translator() {
    static Translator translator;
    return translator;
}

// Returns the length of what the pattern starts with: a field, an escaped brace, or plain text.
std::size_t piece_length(std::string_view pattern) {
    if (pattern.starts_with("{{")) {
        return 2;
    }
    if (!pattern.starts_with('{')) {
        return std::min(pattern.find('{'), pattern.size());
    }
    std::size_t length = 0;
    for (int depth = 0; length < pattern.size() && (length == 0 || depth > 0); ++length) {
        depth += pattern[length] == '{' ? 1 : 0;
        depth -= pattern[length] == '}' ? 1 : 0;
    }
    return length;
}

// Returns the field with explicit argument numbers, so that it can be formatted alone.
std::string numbered_field(std::string_view field, int& next_argument) {
    std::string numbered;
    for (const char letter : field) {
        if (numbered.ends_with('{') && (letter == ':' || letter == '}')) {
            numbered += std::to_string(next_argument++);
        }
        numbered += letter;
    }
    return numbered;
}

// A field such as "{0:g}" or "{0:.3g}" is written by format_significant().
std::string formatted_field(const std::string& field, fmt::format_args arguments) {
    std::string text = fmt::vformat(field, arguments);
    const std::size_t colon = field.find(':');
    if (!field.ends_with("g}") || text.find('e') == std::string::npos ||
        field.find_first_not_of(".0123456789", colon + 1) != field.size() - 2) {
        return text;
    }
    const std::string exact = fmt::vformat(field.substr(0, colon) + '}', arguments);
    double number = 0;
    std::from_chars(exact.data(), exact.data() + exact.size(), number);
    const std::size_t point = field.find('.');
    constexpr int usual_figures = 6;
    return format_significant(
        number, point == std::string::npos ? usual_figures : std::stoi(field.substr(point + 1)));
}

std::string filled_in(std::string_view pattern, fmt::format_args arguments) {
    std::string text;
    int next_argument = 0;
    while (!pattern.empty()) {
        const std::string_view piece = pattern.substr(0, piece_length(pattern));
        text += piece.starts_with('{') && piece != "{{"
                    ? formatted_field(numbered_field(piece, next_argument), arguments)
                    : fmt::vformat(piece, arguments);
        pattern.remove_prefix(piece.size());
    }
    return text;
}

}  // namespace

void set_translator(Translator translator) {
    installed_translator() = std::move(translator);
}

std::string translated(std::string_view english) {
    return installed_translator() ? installed_translator()(english) : std::string(english);
}

std::string formatted_phrase(fmt::string_view english, fmt::format_args arguments) {
    try {
        return filled_in(translated({english.data(), english.size()}), arguments);
    } catch (const fmt::format_error&) {
        return filled_in({english.data(), english.size()}, arguments);
    }
}

}  // namespace demihull
