#pragma once

#include <filesystem>

namespace demihull::ui {

struct Outcome;

/// Writes the design sheet as a vector PDF, whole or not at all. The outcome has its report, its
/// motions and its booklet. Throws InputError.
void write_sheet(const Outcome& outcome, const std::filesystem::path& file);

}  // namespace demihull::ui
