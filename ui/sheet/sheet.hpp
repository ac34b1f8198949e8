#pragma once

#include <filesystem>

#include "ui/sheet/page_flow.hpp"
#include "ui/sheet/sheet_options.hpp"

namespace demihull::ui {

struct Outcome;

/// The outcome has every part of sheet_sources, and any baseline has its report and its motions.
PageFlow lay_out_sheet(const Outcome& outcome, const SheetOptions& options);

/// As a vector PDF, whole or not at all. Throws InputError.
void write_sheet(const PageFlow& sheet, const std::filesystem::path& file);

}  // namespace demihull::ui
