#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "design/design.hpp"

// These functions read and write the TOML design file. Errors are InputErrors that name the file,
// the line and the key.

namespace demihull {

inline constexpr int design_format = 1;

/// Reads a design from text. `file` names the text in messages, and paths in the text are relative
/// to its folder.
Design parse_design(std::string_view text, const std::filesystem::path& file);
Design load_design(const std::filesystem::path& file);
/// Returns a design that pins only this hull file, and a name taken from the file's.
Design design_of_hull(const std::filesystem::path& file);

/// Returns the text of a design file. It holds only the pinned values, in the order of the
/// parameter table, with paths relative to the folder of `file`. The comments of the text that the
/// design came from are kept.
std::string design_text(const Design& design, const std::filesystem::path& file);
void save_design(const Design& design, const std::filesystem::path& file);

}  // namespace demihull
