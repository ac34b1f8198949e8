#include "text/phrase.hpp"

namespace demihull {
namespace {

Translator& installed_translator() {
    static Translator translator;
    return translator;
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
        return fmt::vformat(translated({english.data(), english.size()}), arguments);
    } catch (const fmt::format_error&) {
        return fmt::vformat(english, arguments);
    }
}

}  // namespace demihull
