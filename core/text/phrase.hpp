#pragma once

#include <fmt/format.h>

#include <functional>
#include <string>
#include <string_view>
#include <type_traits>

// The core's text is written in English, and is its own key in a translation. A fixed label or
// warning is translated where it is shown; one with figures in it is made by phrase().

namespace demihull {

/// Gives back the English if it has no translation. It is called from any thread.
using Translator = std::function<std::string(std::string_view english)>;

/// For the whole program, while nothing is being calculated. Without one, text stays in English.
void set_translator(Translator translator);

/// For the program's own words, never a user's.
std::string translated(std::string_view english);

/// A translation whose braces do not fit the arguments is passed over.
std::string formatted_phrase(fmt::string_view english, fmt::format_args arguments);

template <class Argument>
auto phrase_argument(const Argument& argument) {
    if constexpr (std::is_convertible_v<Argument, const char*>) {
        return translated(static_cast<const char*>(argument));
    } else {
        return argument;
    }
}

/// fmt::format() in the user's language. Arguments that are string literals are translated too.
template <class... Arguments>
std::string phrase(fmt::format_string<Arguments...> english, const Arguments&... arguments) {
    return formatted_phrase(english, fmt::make_format_args(phrase_argument(arguments)...));
}

}  // namespace demihull
