#pragma once

#include <fmt/format.h>

#include <functional>
#include <string>
#include <string_view>
#include <type_traits>

// The core's text is written in English, and is its own key in a translation. A fixed label or
// warning is translated where it is shown; one with figures in it is made by phrase().

namespace demihull {

/// A function that translates English text, or returns it unchanged if it has no translation. It
/// may be called from any thread.
using Translator = std::function<std::string(std::string_view english)>;

/// Sets the translator for the whole program. Call it only while nothing is being calculated.
/// Without a translator, text stays in English.
void set_translator(Translator translator);

/// Returns the translation of one of the program's own texts. Do not pass it a user's text.
std::string translated(std::string_view english);

/// Translates a pattern and fills it in. If the translation's fields do not fit the arguments, the
/// English pattern is used.
std::string formatted_phrase(fmt::string_view english, fmt::format_args arguments);

template <class Argument>
auto phrase_argument(const Argument& argument) {
    if constexpr (std::is_convertible_v<Argument, const char*>) {
        return translated(static_cast<const char*>(argument));
    } else {
        return argument;
    }
}

/// Formats as fmt::format() does, in the user's language. Arguments that are string literals are
/// translated too.
template <class... Arguments>
std::string phrase(fmt::format_string<Arguments...> english, const Arguments&... arguments) {
    return formatted_phrase(english, fmt::make_format_args(phrase_argument(arguments)...));
}

}  // namespace demihull
