#include "formats/hulls/offset_spaced_rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "formats/hulls/offset_headings.hpp"
#include "formats/hulls/offset_labels.hpp"
#include "text/strings.hpp"

namespace demihull {
namespace {

// Returns the runs of words in the line. A run ends before each word that `starts` a heading.
std::vector<std::string_view> runs_of_words(std::string_view line,
                                            const std::function<bool(std::string_view)>& starts) {
    std::vector<std::string_view> runs;
    for (const std::string_view word : words(line)) {
        if (runs.empty() || starts(word)) {
            runs.push_back(word);
        } else {
            runs.back() = {runs.back().begin(), word.end()};
        }
    }
    return runs;
}

bool says_something(std::string_view text) {
    const OffsetHeading heading = heading_of(text);
    return heading.line != HullLine::None || heading.measure != Offset::Unsaid || heading.unit ||
           heading.station || is_offset(text);
}

}  // namespace

std::vector<std::string> headings_over(std::string_view line, std::string_view numbers) {
    const std::vector<std::string_view> columns = words(numbers);
    const auto after_a_gap = [line](std::string_view word) {
        return std::string_view(line.begin(), word.begin()).ends_with("  ");
    };
    const auto is_unbracketed = [](std::string_view word) {
        return !word.starts_with('(') && !word.starts_with('[');
    };
    const auto names_a_line = [](std::string_view word) {
        return heading_of(word).line != HullLine::None;
    };
    for (const auto& starts : std::array<std::function<bool(std::string_view)>, 3>{
             after_a_gap, is_unbracketed, names_a_line}) {
        const std::vector<std::string_view> runs = runs_of_words(line, starts);
        if (runs.size() == columns.size() &&
            std::all_of(runs.begin() + 1, runs.end(), says_something)) {
            return {runs.begin(), runs.end()};
        }
    }
    std::vector<std::string> headings(1);
    for (const std::string_view run : runs_of_words(line, after_a_gap)) {
        // A heading belongs to the first column that ends after the heading starts.
        const auto column = std::ranges::find_if(columns, [&](std::string_view number) {
            return number.end() - numbers.begin() > run.begin() - line.begin();
        });
        headings.resize(std::max<std::size_t>(headings.size(), column - columns.begin() + 1));
        headings.back() += fmt::format("{}{}", headings.back().empty() ? "" : " ", run);
    }
    return headings;
}

std::size_t join_row_headings(std::vector<TextTable::Row>& rows) {
    const auto is_entry = [](const std::string& cell) {
        return is_offset(cell) || is_no_offset(cell) ||
               is_one_of(lower_case(cell), "stem bow transom stern fp ap");
    };
    std::ptrdiff_t stations = 0;
    std::size_t ragged = 0;
    for (auto& [line, cells] : rows) {
        std::ptrdiff_t entries =
            std::ranges::find_if_not(cells.rbegin(), cells.rend(), is_entry) - cells.rbegin();
        const OffsetHeading words =
            heading_of(fmt::format("{}", fmt::join(cells.begin(), cells.end() - entries, " ")));
        if (entries >= 2 && words.heads_stations()) {
            stations = entries;
        } else if (entries >= 2 && stations > 0) {
            // The number of "Chine 2" or "WL 0.5" is part of the heading.
            const bool numbered =
                entries == stations + 1 &&
                (words.line >= HullLine::Waterline || !words.names_an_edge() ||
                 (words.line == HullLine::Chine && cells[cells.size() - entries].size() == 1));
            entries -= numbered ? 1 : 0;
            ragged = entries != stations && words.line != HullLine::None ? line : ragged;
        }
        const auto first = cells.end() - entries;
        const std::string heading = fmt::format("{}", fmt::join(cells.begin(), first, " "));
        cells.insert(cells.erase(cells.begin(), first), heading);
    }
    return ragged;
}

}  // namespace demihull
