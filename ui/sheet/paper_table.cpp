#include "ui/sheet/paper_table.hpp"

#include <QPainter>
#include <QTextLayout>
#include <numeric>

#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

constexpr double line_height = 14;
constexpr double padding = 4;  // The padding on each side of a cell, in pixels.
constexpr double unit_width = 52;
constexpr double least_prose_width = 90;

double widest_of(const QStringList& texts, const QFontMetricsF& metrics) {
    double widest = 0;
    for (const QString& text : texts) {
        widest = std::max(widest, metrics.horizontalAdvance(text));
    }
    return widest + 2 * padding + 1;
}

// The width of each column, in pixels. `natural` is the width with nothing wrapped, and `least` is
// the width with the header and the text wrapped.
struct ColumnSpans {
    std::vector<double> natural;
    std::vector<double> least;

    ColumnSpans(const Grid& grid, const QFont& font) {
        const QFontMetricsF metrics(font);
        for (int column = 0; column < grid.header.size(); ++column) {
            QStringList cells;
            for (const GridRow& row : grid.rows) {
                cells << (row.heading ? QString() : row.cells.value(column));
            }
            const double body = widest_of(cells, metrics);
            const bool numbers = grid.contents[column] == Grid::Content::Numbers;
            natural.push_back(std::max(body, widest_of(grid.header[column].split('\n'), metrics)));
            least.push_back(
                std::max(numbers ? body : std::min(body, least_prose_width),
                         std::min(widest_of(grid.header[column].simplified().split(' '), metrics),
                                  least_prose_width)));
        }
    }
};

double total(const std::vector<double>& widths) {
    return std::reduce(widths.begin(), widths.end());
}

}  // namespace

QStringList wrapped(const QString& text, const QFont& font, double width) {
    const QString plain = text.simplified();
    if (QFontMetricsF(font).horizontalAdvance(plain) <= width) {
        return {plain};
    }
    QTextLayout layout(plain, font);
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(wrapping);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines << plain.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
    return lines;
}

PaperTable::PaperTable(Grid grid, double width)
    : grid_(std::move(grid)), width_(width), font_(font(10)) {
    if (!grid_.header.empty()) {
        fit_columns();
        header_ = lines_of({grid_.header}, 0);
    }
    for (std::size_t index = 0; index < grid_.rows.size(); ++index) {
        std::ranges::move(lines_of(grid_.rows[index], index), std::back_inserter(lines_));
    }
}

double PaperTable::natural_width(const Grid& grid) {
    return total(ColumnSpans(grid, font(10)).natural);
}

// The columns that need the least extra width are served first, so that one very long name does not
// squeeze the others.
void PaperTable::fit_columns() {
    ColumnSpans spans(grid_, font_);
    while (total(spans.least) > width_ && font_.pixelSize() > 6) {
        font_.setPixelSize(font_.pixelSize() - 1);
        spans = ColumnSpans(grid_, font_);
    }
    widths_ = spans.least;
    std::vector<std::size_t> order(widths_.size());
    std::iota(order.begin(), order.end(), 0);
    const auto want = [&spans](std::size_t column) {
        return spans.natural[column] - spans.least[column];
    };
    std::ranges::stable_sort(order, {}, want);
    double spare = width_ - total(widths_);
    for (std::size_t left = order.size(); const std::size_t column : order) {
        const double given = std::min(want(column), spare / static_cast<double>(left--));
        widths_[column] += given;
        spare -= given;
    }
    for (double& each : widths_) {
        each += spare / static_cast<double>(widths_.size());
    }
    indent_ = std::min(spare / static_cast<double>(widths_.size()), 16.0);
}

std::vector<double> PaperTable::widths_for(const GridRow& row) const {
    if (row.heading) {
        return {width_};
    }
    if (!grid_.header.empty()) {
        return widths_;
    }
    // A row of a list of figures has a label, a figure that may be text, and a unit.
    const QFontMetricsF metrics(font_);
    const double both = width_ - unit_width;
    const double figure =
        std::min(widest_of({row.cells.value(1)}, metrics),
                 std::max(both / 2, both - widest_of({row.cells.value(0)}, metrics)));
    return {both - figure, figure, unit_width};
}

std::vector<PaperTable::Line> PaperTable::lines_of(const GridRow& row, std::size_t index) const {
    const std::vector<double> widths = widths_for(row);
    std::vector<Line> lines(1, {index, {}});
    for (int column = 0; column < std::ssize(widths); ++column) {
        QStringList pieces;
        for (const QString& part : row.cells.value(column).split('\n')) {
            pieces << wrapped(part, font_, widths[column] - 2 * padding - indent_);
        }
        lines.resize(std::max<std::size_t>(lines.size(), pieces.size()), {index, {}});
        for (int line = 0; line < pieces.size(); ++line) {
            lines[line].cells.resize(column);
            lines[line].cells << pieces[line];
        }
    }
    lines.back().ends_row = true;
    return lines;
}

double PaperTable::height_of(std::size_t lines) const {
    return static_cast<double>(header_.size() + lines) * line_height;
}

std::size_t PaperTable::lines_within(double height) const {
    return static_cast<std::size_t>(std::max(1.0, (height - height_of(0)) / line_height));
}

std::size_t PaperTable::break_near(std::size_t first, std::size_t wanted, std::size_t most) const {
    const auto is_heading = [this](std::size_t line) {
        return grid_.rows[lines_[line].row].heading;
    };
    const std::size_t limit = std::min(first + most, lines_.size());
    for (std::size_t end = first + wanted; end <= std::min(limit, first + wanted + 6); ++end) {
        if (end == lines_.size() || is_heading(end)) {
            return end;
        }
    }
    const auto may_end = [&](std::size_t end) {
        return lines_[end - 1].ends_row && !is_heading(end - 1);
    };
    for (std::size_t end = first + wanted; end <= limit; ++end) {
        if (may_end(end)) {
            return end;
        }
    }
    for (std::size_t end = limit; end > first; --end) {
        if (may_end(end)) {
            return end;
        }
    }
    return limit;
}

void PaperTable::paint_line(QPainter& painter, QPointF corner, const GridRow& row, const Line& line,
                            bool header) const {
    QFont type = font_;
    type.setWeight(row.heading ? QFont::Medium : QFont::Normal);
    painter.setFont(type);
    const QFontMetricsF metrics(type);
    const std::vector<double> widths = widths_for(row);
    double left = corner.x();
    for (int column = 0; column < line.cells.size(); ++column) {
        const QString& text = line.cells[column];
        const bool to_right = !row.heading && grid_.alignment(column).testFlag(Qt::AlignRight);
        painter.setPen(header ? colour::muted : grid_.colour_at(row, column));
        painter.drawText(
            QPointF(to_right ? left + widths[column] - padding - metrics.horizontalAdvance(text)
                             : left + padding + (column > 0 ? indent_ : 0),
                    corner.y() + 10.5),
            text);
        left += widths[column];
    }
    if (line.ends_row) {
        painter.setPen(QPen(header || row.heading ? colour::faint : colour::rule,
                            header || row.heading ? 0.7 : 0.35));
        painter.drawLine(corner + QPointF(0, line_height), corner + QPointF(width_, line_height));
    }
}

void PaperTable::paint(QPainter& painter, QPointF corner, std::size_t first,
                       std::size_t end) const {
    if (first == end) {
        return;
    }
    for (const Line& line : header_) {
        paint_line(painter, corner, {}, line, true);
        corner.ry() += line_height;
    }
    for (std::size_t index = first; index < end; ++index) {
        paint_line(painter, corner, grid_.rows[lines_[index].row], lines_[index], false);
        corner.ry() += line_height;
    }
}

}  // namespace demihull::ui
