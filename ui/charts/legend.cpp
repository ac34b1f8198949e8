#include "ui/charts/legend.hpp"

#include <QPainter>

#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

constexpr int line_height = 17;
constexpr double swatch_width = 24;
constexpr double gap = 12;

}  // namespace

Legend::Legend(std::vector<Entry> entries, double width) : entries_(std::move(entries)) {
    const QFontMetricsF metrics(font(11));
    QPointF corner;
    for (const Entry& entry : entries_) {
        const QSizeF size(swatch_width + metrics.horizontalAdvance(entry.name) + gap, line_height);
        if (corner.x() > 0 && corner.x() + size.width() > width) {
            corner = {0, corner.y() + line_height};
        }
        frames_.emplace_back(corner, size);
        corner.rx() += size.width();
    }
    double widest = 0;
    for (const QRectF& frame : frames_) {
        widest = std::max(widest, frame.right());
    }
    for (QRectF& frame : frames_) {
        frame.translate(std::max(width - widest, 0.0), 0);
    }
}

int Legend::height() const {
    return frames_.empty() ? 0 : qRound(frames_.back().bottom());
}

QString Legend::name_at(QPointF point) const {
    const auto found = std::ranges::find_if(
        frames_, [point](const QRectF& frame) { return frame.contains(point); });
    return found == frames_.end() ? QString() : entries_[found - frames_.begin()].name;
}

void Legend::paint(QPainter& painter) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font(11));
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const Entry& entry = entries_[i];
        const QPointF left(frames_[i].left(), frames_[i].center().y());
        painter.setOpacity(entry.hidden ? 0.3 : 1);
        painter.fillRect(QRectF(left + QPointF(9, -5), QSizeF(10, 10)), entry.brush);
        painter.setPen(entry.pen);
        painter.drawLine(left, left + QPointF(swatch_width - 5, 0));
        painter.setPen(colour::ink);
        painter.drawText(frames_[i].adjusted(swatch_width, 0, 0, 0), Qt::AlignVCenter, entry.name);
    }
    painter.restore();
}

}  // namespace demihull::ui
