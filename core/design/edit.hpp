#pragma once

#include <filesystem>
#include <string_view>

#include "design/parameter.hpp"

// Checked edits. Each throws an InputError that names the key, and then changes nothing.

namespace demihull {

/// Pins the parameter and releases its linked partner.
void pin(Design& design, const Parameter& parameter, const Setting& setting, Slot slot = {});

/// Makes the parameter automatic.
void release(Design& design, const Parameter& parameter, Slot slot = {});

/// Where typed text comes from.
struct TextOrigin {
    bool display_units = false;      ///< a bare number is in the display unit, not the file unit
    std::filesystem::path folder{};  ///< what a path is relative to; empty for the current folder
};

/// Reads text as a value of the parameter's kind.
Setting parse_setting(const Parameter& parameter, std::string_view text,
                      const TextOrigin& origin = {});

/// Pins the parameter to the text, or releases it if the text is "auto".
void set_from_text(Design& design, const Parameter& parameter, std::string_view text,
                   Slot slot = {}, const TextOrigin& origin = {});

/// As a person types it into a form or a cell: a bare number is in the display unit, empty text
/// releases the parameter, and a path is relative to `folder`.
void set_from_form(Design& design, const Parameter& parameter, std::string_view text, Slot slot,
                   const std::filesystem::path& folder = {});

}  // namespace demihull
