#pragma once

#include <filesystem>
#include <string_view>

#include "design/parameter.hpp"

// These functions edit a design and check the edit. On bad input each throws an InputError that
// names the key, and changes nothing.

namespace demihull {

/// Pins the parameter and releases its linked partner.
void pin(Design& design, const Parameter& parameter, const Setting& setting, Slot slot = {});

/// Makes the parameter automatic.
void release(Design& design, const Parameter& parameter, Slot slot = {});

/// The context in which typed text is read.
struct TextOrigin {
    bool display_units = false;  ///< If true, a bare number is in the display unit.
    /// The folder that paths are relative to. If it is empty, the current folder is used.
    std::filesystem::path folder{};
};

/// Reads text as a value of the parameter's kind.
Setting parse_setting(const Parameter& parameter, std::string_view text,
                      const TextOrigin& origin = {});

/// Pins the parameter to the text, or releases it if the text is "auto".
void set_from_text(Design& design, const Parameter& parameter, std::string_view text,
                   Slot slot = {}, const TextOrigin& origin = {});

/// Sets a parameter from text typed into a form or a cell. A bare number is in the display unit,
/// empty text releases the parameter, and a path is relative to `folder`.
void set_from_form(Design& design, const Parameter& parameter, std::string_view text, Slot slot,
                   const std::filesystem::path& folder = {});

}  // namespace demihull
