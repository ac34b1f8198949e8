#pragma once

#include <map>

#include "formats/hulls/offset_headings.hpp"
#include "formats/table_reader.hpp"

namespace demihull {

struct OffsetCell {
    std::string text{};
    std::size_t line = 0;
};

/// One row or column of a table of lines, such as the heights of the chine.
struct OffsetSeries {
    OffsetHeading heading;            ///< Its own heading, completed by those that span it.
    std::string title;                ///< Its own heading as written, for messages.
    std::vector<OffsetCell> cells{};  ///< There is one cell for each station.
};

struct LineTable {
    std::vector<OffsetSeries> series{};
    std::string remarks{};  ///< The text around the table.
};

/// Gathers series from the blocks of a table of lines, whose stations are matched by their labels.
class SeriesCollector {
public:
    /// Starts a block, such as that of the heights, with the labels of its stations.
    void start_block(const std::vector<OffsetCell>& labels);

    /// Returns the number of stations in the block, or 0 before the first block.
    std::size_t block_size() const { return block_.size(); }

    /// Adds a series that has a cell for each station of the block.
    void add(OffsetHeading heading, const std::string& title, const std::vector<OffsetCell>& cells);

    /// Marks a row as part of the table, and so not one of its remarks.
    void use(const TextTable::Row& row) { used_.push_back({row.line, {}}); }

    /// Returns the table, or nothing if the series are not the lines of a hull.
    std::optional<LineTable> table(std::string_view text);

private:
    std::map<std::pair<std::string, std::size_t>, std::size_t> stations_;
    std::vector<std::size_t> block_;
    std::vector<OffsetSeries> series_;
    std::vector<TextTable::Row> used_;
};

}  // namespace demihull
