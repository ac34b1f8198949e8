#include "ui/sheet/page_flow.hpp"

#include <qcustomplot.h>

#include <QBuffer>
#include <QPdfWriter>
#include <QTextLayout>
#include <span>

#include "demihull/project.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

constexpr QRectF printed_area(52, 46, 690, 1016);
constexpr double row_height = 14;
constexpr double heading_height = 30;
constexpr double gutter = 30;
constexpr int most_columns_side_by_side = 5;

void write(QPainter& painter, const QRectF& frame, Qt::Alignment side, const QString& text) {
    painter.drawText(frame, static_cast<int>(side | Qt::AlignVCenter),
                     QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, frame.width()));
}

void rule_under(QPainter& painter, const QRectF& frame, const QColor& colour) {
    painter.setPen(QPen(colour, 0.6));
    painter.drawLine(frame.bottomLeft(), frame.bottomRight());
}

void paint_figures(QPainter& painter, QRectF line, std::span<const GridRow> rows) {
    line.setHeight(row_height);
    for (const GridRow& row : rows) {
        painter.setFont(font(10, row.heading ? QFont::Medium : QFont::Normal));
        painter.setPen(row.heading ? colour::accent : colour::ink);
        write(painter, line, Qt::AlignLeft, row.cells[0]);
        if (!row.heading) {
            const double label_width =
                QFontMetricsF(painter.font()).horizontalAdvance(row.cells[0]);
            write(painter, line.adjusted(label_width + 8, 0, -44, 0), Qt::AlignRight, row.cells[1]);
            painter.setPen(colour::muted);
            write(painter, line.adjusted(line.width() - 40, 0, 0, 0), Qt::AlignLeft, row.cells[2]);
        }
        rule_under(painter, line, row.heading ? colour::faint : colour::backdrop);
        line.translate(0, row_height);
    }
}

// How many rows go in the next column: near `wanted`, at most `most`, and if possible whole groups.
std::size_t column_length(std::span<const GridRow> rows, std::size_t wanted, std::size_t most) {
    for (std::size_t count = wanted; count <= std::min({most, wanted + 6, rows.size()}); ++count) {
        if (count == rows.size() || rows[count].heading) {
            return count;
        }
    }
    const std::size_t count = std::min({wanted, most, rows.size()});
    return count > 1 && rows[count - 1].heading ? count - 1 : count;
}

void paint_table(QPainter& painter, QRectF line, const Grid& grid, std::span<const GridRow> rows) {
    painter.setFont(font(10));
    const std::vector<double> widths = grid.column_widths(painter.font(), line.width());
    const auto paint_row = [&](const GridRow& row, bool header) {
        line.setHeight(header ? 2 * row_height : row_height);
        QRectF cell = line;
        for (int column = 0; column < row.cells.size(); ++column) {
            cell.setWidth(widths[column]);
            const bool whole = header || grid.contents[column] == Grid::Content::Numbers;
            painter.setPen(header ? colour::muted : grid.colour_at(row, column));
            painter.drawText(
                cell.adjusted(3, 0, -3, 0),
                static_cast<int>(grid.alignment(column)) | Qt::TextDontClip,
                whole ? row.cells[column]
                      : QFontMetricsF(painter.font())
                            .elidedText(row.cells[column], Qt::ElideRight, cell.width() - 6));
            cell.translate(cell.width(), 0);
        }
        rule_under(painter, line, header ? colour::faint : colour::backdrop);
        line.translate(0, line.height());
    };
    paint_row({grid.header}, true);
    for (const GridRow& row : rows) {
        paint_row(row, false);
    }
}

void paint_rows(QPainter& painter, const QRectF& frame, const Grid& grid,
                std::span<const GridRow> rows) {
    if (grid.header.empty()) {
        paint_figures(painter, frame, rows);
    } else if (!rows.empty()) {
        paint_table(painter, frame, grid, rows);
    }
}

}  // namespace

void PageFlow::add(double height, Paint paint) {
    if (height > room()) {
        start_page();
    }
    pages_.back().push_back(
        {{printed_area.left(), printed_area.top() + y_, printed_area.width(), height},
         std::move(paint)});
    y_ += height;
}

void PageFlow::add_text(const QString& text, const QFont& font, const QColor& colour) {
    const QString plain = text.simplified();
    QTextLayout layout(plain, font);
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(wrapping);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(printed_area.width());
        add(1.35 * font.pixelSize(), [=, piece = plain.mid(line.textStart(), line.textLength())](
                                         QPainter& painter, const QRectF& frame) {
            painter.setFont(font);
            painter.setPen(colour);
            painter.drawText(frame, Qt::AlignVCenter | Qt::TextDontClip, piece);
        });
    }
    layout.endLayout();
    add_space(2);
}

void PageFlow::add_heading(const QString& text, double following) {
    if (heading_height + following > room()) {
        start_page();
    }
    add(heading_height, [text](QPainter& painter, const QRectF& frame) {
        painter.setFont(font(12, QFont::Medium));
        painter.setPen(colour::ink);
        write(painter, frame.adjusted(0, 9, 0, 0), Qt::AlignLeft, text);
    });
}

void PageFlow::add_grid(const Grid& grid) {
    if (grid.rows.empty()) {
        return;
    }
    // In two columns it takes a little over half its rows, and stays on one page if it can.
    const bool halved = grid.header.size() <= most_columns_side_by_side;
    const double rows = static_cast<double>(grid.rows.size()) / (halved ? 2 : 1) + 4;
    add_heading(grid.title, (rows < 30 ? rows : 10) * row_height);
    if (!grid.caution.isEmpty()) {
        add_text(grid.caution, font(10), colour::caution);
    }
    const auto whole = std::make_shared<const Grid>(grid);
    const double header_height = grid.header.empty() ? 0 : 2 * row_height;
    for (std::span<const GridRow> rest = grid.rows; !rest.empty();) {
        if (room() < header_height + 4 * row_height) {
            start_page();
        }
        const auto most = static_cast<std::size_t>((room() - header_height) / row_height);
        const std::size_t left =
            column_length(rest, halved ? (rest.size() + 1) / 2 : rest.size(), most);
        const std::size_t right =
            halved ? column_length(rest.subspan(left), rest.size() - left, most) : 0;
        add(header_height + static_cast<double>(std::max(left, right)) * row_height,
            [=, taken = std::vector(rest.begin(), rest.subspan(left + right).begin())](
                QPainter& painter, const QRectF& frame) {
                const double shift = halved ? (frame.width() + gutter) / 2 : 0;
                paint_rows(painter, frame.adjusted(0, 0, -shift, 0), *whole,
                           std::span(taken).first(left));
                paint_rows(painter, frame.adjusted(shift, 0, 0, 0), *whole,
                           std::span(taken).subspan(left));
            });
        rest = rest.subspan(left + right);
    }
}

QByteArray PageFlow::pdf(const QString& title) const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setResolution(96);
    writer.setTitle(title);
    writer.setCreator(tr("Demihull ") + qt(version()));
    QCPPainter painter(&writer);
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    for (std::size_t page = 0; page < pages_.size(); ++page) {
        if (page > 0) {
            writer.newPage();
        }
        for (const Block& block : pages_[page]) {
            block.paint(painter, block.frame);
        }
        const QRectF foot(printed_area.left(), printed_area.bottom() + 14, printed_area.width(),
                          row_height);
        painter.setFont(font(9));
        painter.setPen(colour::muted);
        write(painter, foot.adjusted(0, 0, -280, 0), Qt::AlignLeft, title);
        write(painter, foot, Qt::AlignRight,
              tr("Preliminary design, not for approval  ·  Page %1 of %2")
                  .arg(page + 1)
                  .arg(pages_.size()));
    }
    painter.end();
    return buffer.data();
}

double PageFlow::room() const {
    return printed_area.height() - y_;
}

void PageFlow::start_page() {
    pages_.emplace_back();
    y_ = 0;
}

}  // namespace demihull::ui
