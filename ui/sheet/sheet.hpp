#pragma once

#include <filesystem>

namespace demihull::ui {

struct Outcome;

/// Writes the design sheet as a vector PDF, whole or not at all. The outcome has all its parts.
/// Throws InputError.
void write_sheet(const Outcome& outcome, const std::filesystem::path& file);

}  // namespace demihull::ui
