#include "ui/sheet/page_flow.hpp"

#include <qcustomplot.h>

#include <QBuffer>
#include <QPdfWriter>

#include "demihull/project.hpp"
#include "ui/sheet/paper_table.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

constexpr double pixels_per_inch = 96;
constexpr QMarginsF page_margins(52, 46, 52, 60);
constexpr double heading_height = 30;
constexpr double chapter_height = 34;
constexpr double above_chapter = 22;
constexpr double gutter = 30;
constexpr int most_columns_side_by_side = 5;

}  // namespace

PageFlow::PageFlow(const QPageSize& paper, QString title)
    : paper_(paper),
      title_(std::move(title)),
      printed_area_(QRectF({}, page_size()) - page_margins) {}

QSizeF PageFlow::page_size() const {
    return paper_.size(QPageSize::Inch) * pixels_per_inch;
}

void PageFlow::start_page() {
    if (!pages_.back().empty()) {
        pages_.emplace_back();
    }
    y_ = 0;
}

void PageFlow::make_room(double height) {
    if (height + (waiting_chapter_.isEmpty() ? 0 : above_chapter + chapter_height) > room()) {
        start_page();
    }
    if (waiting_chapter_.isEmpty()) {
        return;
    }
    add_space(above_chapter);
    pages_.back().push_back(
        {{printed_area_.left(), printed_area_.top() + y_, width(), chapter_height - 8},
         [text = std::exchange(waiting_chapter_, {})](QPainter& painter, const QRectF& frame) {
             painter.setFont(font(16, QFont::Medium));
             painter.setPen(QPen(colour::accent, 1));
             painter.drawText(frame, Qt::AlignTop, text);
             painter.drawLine(frame.bottomLeft(), frame.bottomRight());
         }});
    y_ += chapter_height;
}

void PageFlow::add(double height, Paint paint) {
    make_room(height);
    pages_.back().push_back(
        {{printed_area_.left(), printed_area_.top() + y_, width(), height}, std::move(paint)});
    y_ += height;
}

void PageFlow::add_text(const QString& text, const QFont& font, const QColor& colour) {
    const QStringList lines = wrapped(text, font, width());
    const double height = 1.35 * font.pixelSize();
    make_room(height * static_cast<double>(std::min<qsizetype>(lines.size(), 3)));
    for (const QString& line : lines) {
        add(height, [=](QPainter& painter, const QRectF& frame) {
            painter.setFont(font);
            painter.setPen(colour);
            painter.drawText(frame, Qt::AlignVCenter | Qt::TextDontClip, line);
        });
    }
    add_space(3);
}

void PageFlow::add_heading(const QString& text, double following) {
    add_space(waiting_chapter_.isEmpty() ? 11 : 0);
    make_room(heading_height + following);
    add_text(text, font(12, QFont::Medium), colour::ink);
}

void PageFlow::add_subchapter(const QString& text, double following) {
    add_space(16);
    make_room(heading_height + following);
    add_text(text, font(14, QFont::Medium), colour::accent);
}

void PageFlow::add_chapter(const QString& title) {
    make_room(0);
    waiting_chapter_ = QString("%1   %2").arg(++chapters_).arg(title);
}

void PageFlow::add_grid(const Grid& grid) {
    if (grid.rows.empty()) {
        return;
    }
    const double half = (width() - gutter) / 2;
    const bool narrow = grid.header.empty() || (grid.header.size() <= most_columns_side_by_side &&
                                                PaperTable::natural_width(grid) <= half);
    const bool halved = grid.header.empty() || (narrow && grid.rows.size() > 12);
    const auto table = std::make_shared<const PaperTable>(grid, narrow ? half : width());
    const std::size_t count = table->line_count();
    // The table is kept on one page unless it is long.
    const std::size_t tall = halved ? count / 2 + 4 : count + 1;
    add_heading(grid.title, table->height_of(tall < 30 ? tall : 10));
    if (!grid.caution.isEmpty()) {
        add_text(grid.caution, font(10), colour::caution);
    }
    for (std::size_t first = 0; first < count;) {
        make_room(table->height_of(std::min<std::size_t>(count - first, 4)));
        const std::size_t most = table->lines_within(room());
        const std::size_t middle =
            table->break_near(first, halved ? (count - first + 1) / 2 : count - first, most);
        const std::size_t end = halved ? table->break_near(middle, count - middle, most) : middle;
        add(table->height_of(std::max(middle - first, end - middle)),
            [=](QPainter& painter, const QRectF& frame) {
                table->paint(painter, frame.topLeft(), first, middle);
                table->paint(painter, frame.topLeft() + QPointF(half + gutter, 0), middle, end);
            });
        first = end;
        if (first < count) {
            start_page();
        }
    }
}

void PageFlow::paint_page(QCPPainter& painter, int page) const {
    const OnPaper paper;
    painter.setModes(QCPPainter::pmVectorized | QCPPainter::pmNonCosmetic);
    for (const Block& block : pages_.at(page)) {
        painter.save();
        block.paint(painter, block.frame);
        painter.restore();
    }
    const QRectF foot(printed_area_.left(), printed_area_.bottom() + 14, width(), 14);
    const QString number = tr("Preliminary design, not for approval  ·  Page %1 of %2")
                               .arg(page + 1)
                               .arg(page_count());
    const QFontMetricsF metrics(font(9));
    painter.setFont(font(9));
    painter.setPen(colour::muted);
    painter.drawText(foot, Qt::AlignLeft,
                     metrics.elidedText(title_, Qt::ElideRight,
                                        width() - metrics.horizontalAdvance(number) - gutter));
    painter.drawText(foot, Qt::AlignRight, number);
}

void PageFlow::print(QPagedPaintDevice& device, int first, int last) const {
    QCPPainter painter(&device);
    if (!painter.isActive()) {
        throw InputError("the printer did not take the sheet");
    }
    painter.scale(device.logicalDpiX() / pixels_per_inch, device.logicalDpiY() / pixels_per_inch);
    for (int page = first; page <= last; ++page) {
        if (page > first && !device.newPage()) {
            throw InputError(
                phrase("page {} could not be started, so the sheet is incomplete", page + 1));
        }
        paint_page(painter, page);
    }
    if (!painter.end()) {
        throw InputError("the last page could not be finished, so the sheet is incomplete");
    }
}

QByteArray PageFlow::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout({paper_, QPageLayout::Portrait, {}});
    writer.setResolution(static_cast<int>(pixels_per_inch));
    writer.setTitle(title_);
    writer.setCreator("Demihull " + qt(version()));
    print(writer, 0, page_count() - 1);
    return buffer.data();
}

QImage PageFlow::picture(int page, double scale) const {
    QImage image((page_size() * scale).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QCPPainter painter(&image);
    painter.scale(scale, scale);
    painter.setRenderHint(QPainter::Antialiasing);
    paint_page(painter, page);
    return image;
}

}  // namespace demihull::ui
