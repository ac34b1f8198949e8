#pragma once

#include <filesystem>
#include <string_view>

#include "design/parameter.hpp"

// Checked edits. Each throws an InputError that names the key, and then changes nothing.

namespace demihull {

/// Pins the parameter and releases its linked partner.
void pin(Design& design, const Parameter& parameter, const Setting& setting,
         std::size_t load_case = 0);

/// Makes the parameter automatic.
void release(Design& design, const Parameter& parameter, std::size_t load_case = 0);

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
                   std::size_t load_case = 0, const TextOrigin& origin = {});

}  // namespace demihull
