#include "design/edit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "demihull/error.hpp"
#include "design/units.hpp"
#include "formats/text.hpp"

namespace demihull {
namespace {

[[noreturn]] void refuse(const Parameter& parameter, const std::string& cause) {
    throw InputError(std::string(parameter.key), cause);
}

void check_number(const Parameter& parameter, const Setting& setting) {
    const double* number = std::get_if<double>(&setting);
    if (number == nullptr) {
        refuse(parameter, "expected a number");
    }
    if (!std::isfinite(*number)) {
        refuse(parameter, fmt::format("{} is not a finite number", *number));
    }
    const Range& valid = parameter.valid;
    const auto brief = [&](double value) { return format_brief(value, parameter.quantity); };
    if (*number >= valid.low && *number <= valid.high) {
        return;
    }
    if (valid.low == valid.high) {
        refuse(parameter, fmt::format("this version of Demihull supports only {}, not {}",
                                      brief(valid.low), brief(*number)));
    }
    refuse(parameter, fmt::format("{} is outside the valid range, {} to {}", brief(*number),
                                  brief(valid.low), brief(valid.high)));
}

void check_text(const Parameter& parameter, const Setting& setting) {
    const std::string* text = std::get_if<std::string>(&setting);
    if (text == nullptr) {
        refuse(parameter, "expected text in quotes");
    }
    if (!is_utf8(*text)) {
        refuse(parameter, "the text is not valid UTF-8");
    }
    const std::vector<std::string_view>& choices = parameter.access.choices;
    if (!choices.empty() && std::ranges::find(choices, *text) == choices.end()) {
        refuse(parameter, fmt::format("\"{}\" is not a choice in this version of Demihull; use {}",
                                      *text, fmt::join(choices, ", ")));
    }
}

}  // namespace

void pin(Design& design, const Parameter& parameter, const Setting& setting,
         std::size_t load_case) {
    if (parameter.access.kind == ParameterKind::Numeric) {
        check_number(parameter, setting);
    } else if (parameter.access.kind != ParameterKind::Flag) {
        check_text(parameter, setting);
    } else if (!std::holds_alternative<bool>(setting)) {
        refuse(parameter, "expected true or false");
    }
    if (parameter.table() == load_case_table && parameter.name() == "name") {
        for (std::size_t other = 0; other < design.load_cases.size(); ++other) {
            const std::string name = load_case_name(design, other);
            if (other != load_case && name == std::get<std::string>(setting)) {
                refuse(parameter, fmt::format("another load case is named \"{}\"", name));
            }
        }
    }
    parameter.access.assign(design, load_case, setting);
    if (!parameter.linked.empty()) {
        release(design, demihull::parameter(parameter.linked), load_case);
    }
}

void release(Design& design, const Parameter& parameter, std::size_t load_case) {
    parameter.access.assign(design, load_case, std::nullopt);
}

Setting parse_setting(const Parameter& parameter, std::string_view text, const TextOrigin& origin) {
    switch (parameter.access.kind) {
        case ParameterKind::Numeric:
            try {
                return parse_quantity(
                    text, parameter.quantity,
                    origin.display_units ? display_unit(parameter.quantity).size : 1);
            } catch (const InputError& error) {
                refuse(parameter, error.cause());
            }
        case ParameterKind::Flag:
            if (text != "true" && text != "false") {
                refuse(parameter, fmt::format("expected true or false, not \"{}\"", text));
            }
            return text == "true";
        case ParameterKind::Path:
            if (text.empty()) {
                refuse(parameter, "the path is empty");
            }
            return std::filesystem::absolute(origin.folder / text).lexically_normal().string();
        case ParameterKind::Choice:
        case ParameterKind::Text:
            break;
    }
    return std::string(text);
}

void set_from_text(Design& design, const Parameter& parameter, std::string_view text,
                   std::size_t load_case, const TextOrigin& origin) {
    if (parameter.access.kind != ParameterKind::Text && trim(text) == "auto") {
        release(design, parameter, load_case);
    } else {
        pin(design, parameter, parse_setting(parameter, text, origin), load_case);
    }
}

}  // namespace demihull
