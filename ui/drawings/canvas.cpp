#include "ui/drawings/canvas.hpp"

#include "design/units.hpp"
#include "numerics/solvers.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {

Canvas::Canvas(QPainter& painter, const QRectF& frame, const QRectF& scene, Projection projection)
    : painter_(painter),
      frame_(frame),
      scene_centre_(scene.center()),
      scale_(
          std::max(1e-3, std::min(frame.width() / scene.width(), frame.height() / scene.height()))),
      projection_(std::move(projection)) {
    painter_.save();
    painter_.setClipRect(frame_, Qt::IntersectClip);
    painter_.setRenderHint(QPainter::Antialiasing);
    painter_.setFont(font(11));
}

Canvas::~Canvas() {
    painter_.restore();
}

QPointF Canvas::at(const Vec3& point) const {
    const QPointF offset = (projection_(point) - scene_centre_) * scale_;
    return frame_.center() + QPointF(offset.x(), -offset.y());
}

QPainterPath Canvas::path(const std::vector<Polyline>& lines) const {
    QPainterPath whole;
    for (const Polyline& line : lines) {
        QPolygonF points;
        for (const Vec3& point : line) {
            points << at(point);
        }
        whole.addPolygon(points);
    }
    return whole;
}

void Canvas::draw(const std::vector<Polyline>& lines, const QPen& pen, const QBrush& brush) {
    painter_.setPen(pen);
    painter_.setBrush(brush);
    painter_.drawPath(path(lines));
}

QRectF Canvas::draw_water(const Vec3& surface) {
    QRectF water = frame_;
    water.setTop(at(surface).y());
    painter_.fillRect(water, colour::water);
    painter_.setPen(QPen(colour::pale_accent, 1));
    painter_.drawLine(water.topLeft(), water.topRight());
    return water;
}

void Canvas::fill_hull(const std::vector<Polyline>& outline, const QRectF& water) {
    draw(outline, Qt::NoPen, colour::paper);
    painter_.save();
    painter_.setClipRect(water, Qt::IntersectClip);
    draw(outline, Qt::NoPen, colour::pale_accent);
    painter_.restore();
}

void Canvas::draw_arrow(QPointF from, QPointF to, const QColor& colour) {
    const QPointF along = (to - from) / std::max(QLineF(from, to).length(), 1e-9);
    const QPointF across(-along.y(), along.x());
    painter_.setPen(QPen(colour, 1.5));
    painter_.drawLine(from, to - along * 7);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(colour);
    painter_.drawPolygon(
        QPolygonF{to, to - along * 9 + across * 3.5, to - along * 9 - across * 3.5});
}

void Canvas::draw_span(QPointF from, QPointF to, const QColor& colour) {
    draw_arrow((from + to) / 2, from, colour);
    draw_arrow((from + to) / 2, to, colour);
}

void Canvas::draw_dot(QPointF centre, const QColor& colour) {
    painter_.setPen(QPen(colour::paper, 1));
    painter_.setBrush(colour);
    painter_.drawEllipse(centre, 4, 4);
}

void Canvas::draw_label(QPointF anchor, Qt::Alignment side, const QString& text,
                        const QColor& colour) {
    QRectF box = QRectF({}, QFontMetricsF(painter_.font()).size(0, text)).adjusted(-2, -1, 2, 1);
    const auto towards = [side](Qt::AlignmentFlag plus, Qt::AlignmentFlag minus) {
        return (side.testFlag(plus) ? 1 : 0) - (side.testFlag(minus) ? 1 : 0);
    };
    box.moveCenter(anchor +
                   QPointF(towards(Qt::AlignRight, Qt::AlignLeft) * (box.width() / 2 + 4),
                           towards(Qt::AlignBottom, Qt::AlignTop) * (box.height() / 2 + 3)));
    painter_.setPen(colour);
    painter_.drawText(box, Qt::AlignCenter, text);
}

void Canvas::draw_scale() {
    const double unit = display_unit(Quantity::Length).size;
    const double metres = unit * round_step(30 / scale_ / unit);
    const QPointF left = frame_.bottomLeft() + QPointF(8, -8);
    const QPointF right = left + QPointF(metres * scale_, 0);
    painter_.setPen(QPen(colour::muted, 1));
    painter_.drawPolyline(QPolygonF{left - QPointF(0, 4), left, right, right - QPointF(0, 4)});
    draw_label(right - QPointF(0, 3), Qt::AlignRight, qt(format_brief(metres, Quantity::Length)),
               colour::muted);
}

QRectF with_room(const QRectF& subject, const QRectF& frame, const QMarginsF& room) {
    const QSizeF free = frame.marginsRemoved(room).size().expandedTo({1, 1});
    const double metres_per_pixel =
        std::max(subject.width() / free.width(), subject.height() / free.height());
    return subject.marginsAdded(QMarginsF(room.left(), room.bottom(), room.right(), room.top()) *
                                metres_per_pixel);
}

PaperScale PaperScale::within(double pixels_per_metre) {
    const double least = PaperScale{}.pixels_per_metre() / pixels_per_metre;
    // The imperial scales are fractions of an inch to the foot.
    const std::vector<int> ratios =
        unit_system() == UnitSystem::Imperial
            ? std::vector{1, 2, 4, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 240, 360, 480, 600}
            : std::vector{1,  2,   5,   10,  15,  20,  25,  30,  40,  50, 60,
                          75, 100, 125, 150, 200, 250, 300, 400, 500, 600};
    const auto found = std::ranges::lower_bound(ratios, least);
    return {found == ratios.end() ? 200 * static_cast<int>(std::ceil(least / 200)) : *found};
}

QRectF PaperScale::scene(const QRectF& frame, QPointF centre) const {
    QRectF filled({}, frame.size() / pixels_per_metre());
    filled.moveCenter(centre);
    return filled;
}

QString PaperScale::text() const {
    return tr("Scale 1:%1").arg(ratio);
}

void paint_no_drawing(QPainter& painter, const QRectF& frame, const QString& why) {
    painter.setPen(colour::muted);
    painter.drawText(frame.adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap, why);
}

}  // namespace demihull::ui
