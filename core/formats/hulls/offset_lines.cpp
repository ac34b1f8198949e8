#include "formats/hulls/offset_lines.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>
#include <utility>

#include "demihull/error.hpp"
#include "demihull/results.hpp"
#include "formats/hulls/line_sections.hpp"
#include "formats/hulls/offset_labels.hpp"
#include "formats/hulls/offset_line_table.hpp"
#include "formats/hulls/station_loft.hpp"
#include "formats/table_cells.hpp"
#include "text/phrase.hpp"

namespace demihull {
namespace {

// The series that give one line of the hull. Any of them may be missing.
struct LineSeries {
    HullLine kind = HullLine::None;
    std::string name;
    const OffsetSeries* position = nullptr;
    const OffsetSeries* breadth = nullptr;
    const OffsetSeries* height = nullptr;

    bool is_whole() const { return breadth != nullptr && height != nullptr; }
};

bool has_offsets(const OffsetSeries& series) {
    return std::ranges::any_of(series.cells,
                               [](const OffsetCell& cell) { return !is_no_offset(cell.text); });
}

Offset measure_of(const OffsetHeading& heading) {
    if (heading.line == HullLine::Waterline) {
        return Offset::Breadth;
    }
    const bool in_profile = heading.line != HullLine::None && heading.line != HullLine::Chine &&
                            heading.line != HullLine::Sheer;
    return heading.measure == Offset::Unsaid && in_profile ? Offset::Height : heading.measure;
}

// Beside "Sheer height", a column headed "Sheer" has the half-breadths.
Offset measure_among(const OffsetHeading& heading, const std::vector<OffsetSeries>& all) {
    const auto has_twin = [&](Offset measure) {
        return std::ranges::any_of(all, [&](const OffsetSeries& other) {
            return other.heading.name == heading.name && other.heading.measure == measure;
        });
    };
    if (measure_of(heading) != Offset::Unsaid ||
        has_twin(Offset::Height) == has_twin(Offset::Breadth)) {
        return measure_of(heading);
    }
    return has_twin(Offset::Height) ? Offset::Breadth : Offset::Height;
}

void assign(LineSeries& line, const OffsetSeries& series, Offset measure) {
    if (measure == Offset::Unsaid) {
        throw InputError(phrase(
            R"(the heading "{}" does not say whether it has heights or half-breadths; add "height" or "half-breadth" to it)",
            series.title));
    }
    const OffsetSeries*& slot = *std::array{&line.position, &line.breadth, &line.height}.at(
        static_cast<std::size_t>(measure));
    if (slot != nullptr) {
        throw InputError(phrase(
            R"(the headings "{}" and "{}" seem to give the same offsets; name each line once for its heights and once for its half-breadths)",
            slot->title, series.title));
    }
    slot = &series;
}

// Tables often give the height of the "sheer" and the half-breadth of the "deck", or the like.
void pair_halves(std::vector<LineSeries>& lines, HullLine lowest, HullLine highest) {
    std::vector<LineSeries*> heights;
    std::vector<LineSeries*> breadths;
    for (LineSeries& line : lines) {
        if (line.kind >= lowest && line.kind <= highest && !line.is_whole()) {
            (line.height != nullptr ? heights : breadths).push_back(&line);
        }
    }
    if (heights.size() == 1 && breadths.size() == 1) {
        heights[0]->breadth = std::exchange(breadths[0]->breadth, nullptr);
    }
    std::erase_if(lines, [](const LineSeries& line) {
        return line.height == nullptr && line.breadth == nullptr;
    });
}

class LineTableReader {
public:
    LineTableReader(OffsetSheet& sheet, LineTable table)
        : sheet_(&sheet), table_(std::move(table)) {}

    LoftedHull read() {
        read_remarks();
        gather_lines();
        check_datums();
        read_stations();
        std::vector<TableLine> lines;
        for (const LineSeries& line : lines_) {
            if (line.kind < HullLine::Waterline) {
                lines.push_back(edge_of(line));
            }
        }
        add_level_lines(lines, HullLine::Waterline);
        add_level_lines(lines, HullLine::Buttock);
        return lofted(std::move(lines));
    }

private:
    void read_remarks() {
        OffsetRemarks& remarks = sheet_->remarks;
        remarks = remarks_of(table_.remarks);
        std::vector<std::string_view> cells;
        for (const OffsetSeries& series : table_.series) {
            const auto axis = static_cast<std::size_t>(
                series.heading.heads_stations() ? Offset::Position : measure_of(series.heading));
            if (axis < 3 && !remarks.units.at(axis) && !remarks.unit &&
                series.heading.line <= HullLine::Crown) {
                remarks.units.at(axis) = series.heading.unit;
            }
            const OffsetRemarks own = remarks_of(series.heading.unit ? series.title : "");
            remarks.feet_and_inches = remarks.feet_and_inches || own.feet_and_inches;
            remarks.sixteenths = remarks.sixteenths || own.sixteenths;
            // The titles' direction of heights yields to the headings'.
            remarks.downwards = remarks.downwards && series.heading.sense != HeightSense::Down;
            for (const OffsetCell& cell : series.cells) {
                cells.emplace_back(cell.text);
            }
        }
        check_for_thousands(cells);
    }

    void gather_lines() {
        for (const OffsetSeries& series : table_.series) {
            const OffsetHeading& heading = series.heading;
            if (heading.heads_stations() || !has_offsets(series)) {
                continue;
            }
            if (heading.line == HullLine::Diagonal ||
                (heading.line == HullLine::None &&
                 (heading.name.empty() || heading.measure == Offset::Unsaid))) {
                leave_out(series);
                continue;
            }
            auto line = std::ranges::find_if(lines_, [&](const LineSeries& other) {
                return other.name == heading.name && other.kind == heading.line;
            });
            if (line == lines_.end() || heading.line >= HullLine::Waterline) {
                line = lines_.insert(lines_.end(), {heading.line, heading.name});
            }
            assign(*line, series, measure_among(heading, table_.series));
        }
        pair_halves(lines_, HullLine::Keel, HullLine::Rabbet);
        pair_halves(lines_, HullLine::Chine, HullLine::Chine);
        pair_halves(lines_, HullLine::Sheer, HullLine::Sheer);
        for (LineSeries& line : lines_) {
            complete(line);
        }
        std::erase_if(lines_, [](const LineSeries& line) { return line.kind == HullLine::None; });
    }

    void leave_out(const OffsetSeries& series) {
        if (std::ranges::any_of(series.cells, is_offset, &OffsetCell::text)) {
            if (series.title.empty()) {
                throw InputError(
                    "some of the table's offsets have no heading; a row may have more cells than "
                    "the header");
            }
            if (series.heading.line == HullLine::None && series.heading.measure == Offset::Height &&
                std::ranges::none_of(table_.series, [](const OffsetSeries& other) {
                    return other.heading.line == HullLine::Keel ||
                           other.heading.line == HullLine::Rabbet;
                })) {
                throw InputError(phrase(
                    R"(the heights "{}" belong to no known line; if they are the bottom's, head them "keel")",
                    series.title));
            }
            left_out_.push_back('"' + series.title + '"');
        }
    }

    void complete(LineSeries& line) {
        // A keel's only column has its heights, though a title such as "Offsets" stands over it.
        if (line.kind == HullLine::Keel && line.height == nullptr &&
            line.breadth->heading.breadth == BreadthKind::Unsaid &&
            heading_of(line.breadth->title).measure == Offset::Unsaid) {
            std::swap(line.height, line.breadth);
        }
        const OffsetSeries& given = line.height != nullptr ? *line.height : *line.breadth;
        if (line.kind == HullLine::None && line.is_whole()) {
            line.kind = HullLine::Chine;
        } else if (line.kind == HullLine::None) {
            leave_out(given);
        } else if (line.kind == HullLine::Sheer && line.breadth == nullptr && line.name == "deck" &&
                   std::ranges::any_of(lines_, [](const LineSeries& other) {
                       return other.kind == HullLine::Sheer && other.is_whole();
                   })) {
            line.kind = HullLine::Crown;
        } else if (line.kind < HullLine::Waterline && line.height == nullptr) {
            throw InputError(phrase(
                R"(the table has the half-breadths "{}", but no heights for that line; add them)",
                given.title));
        } else if ((line.kind == HullLine::Chine || line.kind == HullLine::Sheer) &&
                   line.breadth == nullptr) {
            throw InputError(phrase(
                R"(the table has the heights "{}", but no half-breadths for that line; add them)",
                given.title));
        }
    }

    void check_datums() {
        std::set<OffsetDatum> datums;
        for (const LineSeries& line : lines_) {
            datums.insert(line.height != nullptr ? line.height->heading.datum
                                                 : OffsetDatum::Unsaid);
        }
        datums.erase(OffsetDatum::Unsaid);
        if (datums.size() > 1 || datums.contains(OffsetDatum::Sheer)) {
            throw InputError(
                "the table's heights are not all measured from one level line; give them all above "
                "the base, or all from the waterline");
        }
        from_waterline_ = datums.contains(OffsetDatum::Waterline) ||
                          (datums.empty() && sheet_->remarks.from_waterline);
    }

    void read_stations() {
        const OffsetSeries* found = nullptr;
        for (const OffsetSeries& series : table_.series) {
            const auto is_placed = [](const OffsetSeries& one) {
                return label_kind_of(one.heading) == LabelKind::Positions;
            };
            found = series.heading.heads_stations() &&
                            (found == nullptr || (is_placed(series) && !is_placed(*found)))
                        ? &series
                        : found;
        }
        stations_.assign(table_.series.front().cells.size(), no_value);
        if (found == nullptr || std::ranges::all_of(lines_, [](const LineSeries& line) {
                return line.position != nullptr;
            })) {
            return;
        }
        LineLabels labels{
            .texts = {}, .kind = label_kind_of(found->heading), .frames = found->heading.frame};
        for (const OffsetCell& cell : found->cells) {
            labels.texts.push_back(without_label(cell.text));
            if (!is_offset(labels.texts.back()) &&
                !(cell.text.empty() && is_blank(labels.texts.size() - 1))) {
                sheet_->line = cell.line;
                throw InputError(phrase(
                    R"(the table does not say where the station "{}" is; give every station a number, or add their positions under the heading "x")",
                    cell.text));
            }
        }
        const std::optional<double> spacing = sheet_->spacing_of(labels, Offset::Position);
        for (std::size_t index = 0; index < stations_.size(); ++index) {
            sheet_->line = found->cells[index].line;
            if (!labels.texts[index].empty()) {
                stations_[index] = forward(found->heading) *
                                   sheet_->position(labels.texts[index], Offset::Position, spacing,
                                                    found->heading.unit);
            }
        }
        sheet_->line = 0;
    }

    bool is_blank(std::size_t station) const {
        return std::ranges::none_of(table_.series, [&](const OffsetSeries& series) {
            return is_offset(series.cells[station].text);
        });
    }

    // Returns -1 for distances from the bow, unless the user has given the axes.
    double forward(const OffsetHeading& heading) {
        if (heading.datum != OffsetDatum::Bow || !sheet_->options().axes.empty()) {
            return 1;
        }
        sheet_->note("The table measures its stations from the bow, so they lie aft of x = 0.");
        return -1;
    }

    double upward(const OffsetHeading& heading) {
        if (heading.sense == HeightSense::Down) {
            sheet_->note("The table measures heights downwards, so those lie below z = 0.");
            return -1;
        }
        return heading.sense == HeightSense::Up ? 1 : sheet_->height_factor();
    }

    // Returns the length at a station, or NaN if the table has none.
    double length_at(const OffsetSeries* series, std::size_t station, Offset measure) {
        if (series == nullptr || is_no_offset(series->cells[station].text)) {
            return no_value;
        }
        const OffsetHeading& heading = series->heading;
        double factor = measure == Offset::Position ? forward(heading) : 1;
        factor *= measure == Offset::Height ? upward(heading) : 1;
        factor *= measure == Offset::Breadth ? sheet_->breadth_factor(heading.breadth) : 1;
        sheet_->line = series->cells[station].line;
        const double length =
            factor * sheet_->length(series->cells[station].text, measure, heading.unit);
        if (measure == Offset::Breadth && length < 0) {
            throw InputError(
                phrase(R"(the half-breadth "{}" is negative)", series->cells[station].text));
        }
        sheet_->line = 0;
        return length + 0.0;
    }

    TableLine edge_of(const LineSeries& line) {
        TableLine edge{line.kind, line.name};
        for (std::size_t station = 0; station < stations_.size(); ++station) {
            const double x = length_at(line.position, station, Offset::Position);
            edge.points.push_back({std::isnan(x) ? stations_[station] : x,
                                   length_at(line.breadth, station, Offset::Breadth),
                                   length_at(line.height, station, Offset::Height)});
        }
        return edge;
    }

    // Returns the label of a waterline or buttock, or nothing if its place is unknown. "WL 2B" and
    // "6 in below" lie below the load waterline, whose height is known only if it is the datum.
    std::string level_of(const OffsetHeading& heading) const {
        const std::vector<std::string> words = offset_tokens(heading.name);
        const auto has = [&](std::string_view choices) {
            return std::ranges::any_of(
                words, [&](const std::string& word) { return is_one_of(word, choices); });
        };
        if (heading.line == HullLine::Buttock) {
            return heading.number;
        }
        const bool relative = has("a b lwl dwl") || heading.datum == OffsetDatum::Waterline;
        if (heading.number.empty()) {
            return relative && from_waterline_ ? "0" : "";
        }
        if (has("a b") && !from_waterline_) {
            return "";
        }
        return heading.datum == OffsetDatum::Waterline && !from_waterline_
                   ? ""
                   : (has("b") ? "-" : "") + heading.number;
    }

    void add_level_lines(std::vector<TableLine>& lines, HullLine kind) {
        const bool waterlines = kind == HullLine::Waterline;
        std::vector<const LineSeries*> levels;
        LineLabels labels{.texts = {}, .kind = LabelKind::Doubtful};
        for (const LineSeries& line : lines_) {
            const OffsetSeries* series = waterlines ? line.breadth : line.height;
            if (line.kind != kind || series == nullptr) {
                continue;
            }
            const std::string level = level_of(series->heading);
            // A buttock with a small whole number and no unit is only numbered.
            if (level.empty() || (!waterlines && is_one_of(level, "1 2 3 4 5 6 7 8 9"))) {
                leave_out(*series);
            } else {
                levels.push_back(&line);
                labels.texts.push_back(level);
            }
        }
        labels.kind = labels.texts.size() == 1 && is_one_of(labels.texts[0], "1 2 3 4 5 6 7 8 9")
                          ? LabelKind::Numbers
                          : labels.kind;
        const std::optional<double> spacing =
            waterlines ? sheet_->spacing_of(labels, Offset::Height) : std::nullopt;
        for (std::size_t index = 0; index < levels.size(); ++index) {
            const double at =
                waterlines ? upward(levels[index]->breadth->heading) *
                                 sheet_->position(labels.texts[index], Offset::Height, spacing)
                           : sheet_->length(labels.texts[index], Offset::Breadth);
            lines.push_back(edge_of(*levels[index]));
            for (Vec3& point : lines.back().points) {
                (waterlines ? point.z : point.y) = at;
            }
        }
    }

    LoftedHull lofted(std::vector<TableLine> lines) {
        // The lines must be in one unit before they can be compared.
        std::vector<Polyline> points(lines.size());
        std::ranges::transform(lines, points.begin(), &TableLine::points);
        sheet_->settle_units(points);
        for (std::size_t index = 0; index < lines.size(); ++index) {
            lines[index].points = points[index];
        }
        if (from_waterline_ && bounds(points).low.z > 0) {
            throw InputError(
                "the table's heights are measured from the waterline, but none is below it; write "
                "those below it with a minus sign");
        }
        if (!left_out_.empty()) {
            sheet_->note(
                phrase("These offsets were left out, since the table does not say where their "
                       "lines lie: {}.",
                       fmt::join(left_out_, ", ")));
        }
        LoftedHull hull = sheet_->hull();
        const LineSections sections = sections_through(std::move(lines), hull.notes);
        loft_lines(hull, sections.stations, sections.faceting);
        return hull;
    }

    OffsetSheet* sheet_;
    LineTable table_;
    std::vector<LineSeries> lines_;
    std::vector<double> stations_;
    std::vector<std::string> left_out_;
    bool from_waterline_ = false;
};

}  // namespace

std::optional<LoftedHull> read_table_of_lines(OffsetSheet& sheet, std::string_view text) {
    std::optional<LineTable> table = line_table_in(sheet, text);
    if (!table) {
        return std::nullopt;
    }
    return LineTableReader(sheet, std::move(*table)).read();
}

}  // namespace demihull
