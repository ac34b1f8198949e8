#include "design/edit.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "demihull/error.hpp"
#include "design/units.hpp"
#include "text/phrase.hpp"
#include "text/strings.hpp"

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
        refuse(parameter, phrase("{} is not a finite number", *number));
    }
    const Range& valid = parameter.valid;
    const auto brief = [&](double value) { return format_brief(value, parameter.quantity); };
    if (*number >= valid.low && *number <= valid.high) {
        return;
    }
    refuse(parameter, phrase("{} is outside the valid range, {} to {}", brief(*number),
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
        refuse(parameter, phrase("\"{}\" is not a choice in this version of Demihull; use {}",
                                 *text, fmt::join(choices, ", ")));
    }
}

void check_unique(const Design& design, const Parameter& parameter, const Setting& name,
                  std::size_t own, std::size_t count,
                  std::string (*name_of)(const Design&, std::size_t)) {
    for (std::size_t other = 0; other < count; ++other) {
        if (other != own && name == Setting(name_of(design, other))) {
            refuse(parameter,
                   phrase("another entry is already named \"{}\"", name_of(design, other)));
        }
    }
}

}  // namespace

void pin(Design& design, const Parameter& parameter, const Setting& setting, Slot slot) {
    if (parameter.access.kind == ParameterKind::Numeric) {
        check_number(parameter, setting);
    } else if (parameter.access.kind != ParameterKind::Flag) {
        check_text(parameter, setting);
    } else if (!std::holds_alternative<bool>(setting)) {
        refuse(parameter, "expected true or false");
    }
    if (parameter.key == "load_case.name") {
        check_unique(design, parameter, setting, slot.load_case, design.load_cases.size(),
                     load_case_name);
    } else if (parameter.key == "tank.name") {
        check_unique(design, parameter, setting, slot.entry, design.tanks.size(), tank_name);
    }
    parameter.access.assign(design, slot, setting);
    if (!parameter.linked.empty()) {
        release(design, demihull::parameter(parameter.linked), slot);
    }
}

void release(Design& design, const Parameter& parameter, Slot slot) {
    parameter.access.assign(design, slot, std::nullopt);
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
            if (text != "true" && text != "false" && text != "yes" && text != "no") {
                refuse(parameter, phrase("expected true or false, not \"{}\"", text));
            }
            return text == "true" || text == "yes";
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

void set_from_text(Design& design, const Parameter& parameter, std::string_view text, Slot slot,
                   const TextOrigin& origin) {
    if (parameter.access.kind != ParameterKind::Text && trim(text) == "auto") {
        release(design, parameter, slot);
    } else {
        pin(design, parameter, parse_setting(parameter, text, origin), slot);
    }
}

void set_from_form(Design& design, const Parameter& parameter, std::string_view text, Slot slot,
                   const std::filesystem::path& folder) {
    if (text.empty()) {
        release(design, parameter, slot);
    } else {
        set_from_text(design, parameter, text, slot, {.display_units = true, .folder = folder});
    }
}

}  // namespace demihull
