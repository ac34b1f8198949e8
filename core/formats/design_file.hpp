#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "design/design.hpp"

// The TOML design file. Errors are InputErrors that name the file, the line and the key.

namespace demihull {

inline constexpr int design_format = 1;

/// `file` names the text in messages, and paths in the text are relative to it.
Design parse_design(std::string_view text, const std::filesystem::path& file);
Design load_design(const std::filesystem::path& file);
/// A design that pins nothing but this hull file, and takes its name.
Design design_of_hull(const std::filesystem::path& file);

/// The pinned values only, in the order of the parameter table, with paths relative to `file`. The
/// comments of the text that the design came from are kept.
std::string design_text(const Design& design, const std::filesystem::path& file);
void save_design(const Design& design, const std::filesystem::path& file);

}  // namespace demihull
