#pragma once

#include <array>
#include <cstdint>
#include <set>
#include <string_view>

namespace demihull::ui {

enum class Paper : std::uint8_t { A4, Letter };

/// What may stand between the first page and the inputs, in its order there.
enum class SheetSection : std::uint8_t {
    Lines,
    Dimensions,
    Hydrostatics,
    LoadCases,
    Capsize,
    Seakeeping,
    Comparison
};

struct SectionName {
    SheetSection section;
    std::string_view key;  ///< on the command line; never changes once released
    std::string_view title;
};

inline constexpr std::array<SectionName, 7> sheet_sections = {{
    {SheetSection::Lines, "lines", "Lines plan"},
    {SheetSection::Dimensions, "dimensions", "Dimensions"},
    {SheetSection::Hydrostatics, "hydrostatics", "Hydrostatics"},
    {SheetSection::LoadCases, "load-cases", "Load cases and stability"},
    {SheetSection::Capsize, "capsize", "Capsize and reefing"},
    {SheetSection::Seakeeping, "seakeeping", "Seakeeping"},
    {SheetSection::Comparison, "comparison", "Comparison with the baseline"},
}};

struct SheetOptions {
    Paper paper = Paper::A4;
    /// The comparison is left out anyway if there is no baseline.
    std::set<SheetSection> left_out{};
};

}  // namespace demihull::ui
