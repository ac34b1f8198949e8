#include "ui/charts/annotations.hpp"

#include <QPainter>

#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

bool crosses(const QPolygonF& curve, const QRectF& box) {
    const std::array diagonals = {QLineF(box.topLeft(), box.bottomRight()),
                                  QLineF(box.topRight(), box.bottomLeft())};
    for (int i = 1; i < curve.size(); ++i) {
        const QLineF step(curve[i - 1], curve[i]);
        if (std::ranges::any_of(diagonals, [&step](const QLineF& diagonal) {
                return std::isfinite(step.dy()) &&
                       step.intersects(diagonal, nullptr) == QLineF::BoundedIntersection;
            })) {
            return true;
        }
    }
    return false;
}

// Returns candidate places for a label: beside the dot first, and then up to `lines` lines above or
// below it.
std::vector<QRectF> places_round(QPointF dot, QSizeF size, bool prefer_below, int lines) {
    std::vector<QRectF> places;
    for (int line = 0; line <= lines; ++line) {
        for (const bool leftwards : {false, true}) {
            for (const bool below : {prefer_below, !prefer_below}) {
                const double away = 3 + line * size.height();
                places.emplace_back(dot + QPointF(leftwards ? -size.width() - 3 : 3,
                                                  below ? away : -away - size.height()),
                                    size);
            }
        }
    }
    return places;
}

// Returns a free place for a label, if there is one. The label covers a curve rather than move far
// from its dot.
std::optional<QRectF> place_for(QSizeF size, QPointF dot, bool prefer_below, const QRectF& frame,
                                const std::vector<QRectF>& taken,
                                const std::vector<QPolygonF>& curves) {
    for (const bool may_cover : {false, true}) {
        for (const QRectF& box : places_round(dot, size, prefer_below, may_cover ? 5 : 1)) {
            const auto overlaps = [&box](const QRectF& other) { return other.intersects(box); };
            const auto covered = [&box](const QPolygonF& curve) { return crosses(curve, box); };
            if (frame.adjusted(0, -7, 4, 0).contains(box) &&
                std::ranges::none_of(taken, overlaps) &&
                (may_cover || std::ranges::none_of(curves, covered))) {
                return box;
            }
        }
    }
    return std::nullopt;
}

std::vector<QPolygonF> curves_of(const ChartSpec& chart, const ToPixels& to_pixels) {
    std::vector<QPolygonF> curves;
    for (const Series& series : chart.series) {
        QPolygonF& curve = curves.emplace_back();
        for (std::size_t i = 0; i < series.x.size() && chart.rows.empty(); ++i) {
            curve << to_pixels(series.x[i], series.y[i]);
        }
    }
    for (const Level& level : chart.levels) {
        curves.push_back(
            {to_pixels(chart.x_range.low, level.y), to_pixels(chart.x_range.high, level.y)});
    }
    return curves;
}

}  // namespace

void paint_shades(QPainter& painter, const std::vector<Shade>& shades, const ToPixels& to_pixels) {
    painter.setFont(font(12, QFont::Medium));
    for (const Shade& shade : shades) {
        const Series& edge = shade.edge;
        QPolygonF outline{to_pixels(edge.x.back(), shade.level),
                          to_pixels(edge.x.front(), shade.level)};
        for (std::size_t i = 0; i < edge.x.size(); ++i) {
            outline << to_pixels(edge.x[i], std::isnan(edge.y[i]) ? shade.level : edge.y[i]);
        }
        const double middle = (edge.x.front() + edge.x.back()) / 2;
        QColor fill = edge.at(middle) < shade.level ? colour::second : colour::accent;
        fill.setAlphaF(0.2F);
        painter.setPen(Qt::NoPen);
        painter.setBrush(fill);
        painter.drawPolygon(outline);
        painter.setPen(colour::ink);
        const QPointF centre = to_pixels(middle, std::lerp(shade.level, edge.at(middle), 0.4));
        if (std::isfinite(centre.y())) {
            painter.drawText(QRectF(centre, centre), Qt::AlignCenter | Qt::TextDontClip, edge.name);
        }
    }
}

void paint_marks(QPainter& painter, const ChartSpec& chart, const ToPixels& to_pixels,
                 const QRectF& frame, const QColor& ink) {
    const std::vector<Mark>& marks = chart.marks;
    if (marks.empty()) {
        return;
    }
    const std::vector<QPolygonF> curves = curves_of(chart, to_pixels);
    painter.setFont(font(11));
    std::vector<QRectF> taken;
    taken.reserve(2 * marks.size());
    for (const Mark& mark : marks) {
        taken.emplace_back(to_pixels(mark.x, mark.y) - QPointF(3, 3), QSizeF(6, 6));
    }
    std::erase_if(taken, [](const QRectF& dot) { return std::isnan(dot.y()); });
    for (const Mark& mark : marks) {
        const QPointF dot = to_pixels(mark.x, mark.y);
        if (std::isnan(mark.y) || !frame.adjusted(-2, -2, 2, 2).contains(dot)) {
            continue;
        }
        const QSizeF size = QFontMetricsF(painter.font()).size(0, mark.text) + QSizeF(4, 1);
        if (const std::optional<QRectF> box =
                mark.text.isEmpty() ? std::nullopt
                                    : place_for(size, dot, mark.y < 0, frame, taken, curves)) {
            taken.push_back(*box);
            painter.setPen(QPen(colour::faint, 0.75));
            painter.drawLine(dot, QPointF(std::clamp(dot.x(), box->left(), box->right()),
                                          std::clamp(dot.y(), box->top(), box->bottom())));
            painter.fillRect(*box, with_alpha(colour::paper, 0.75));
            painter.setPen(ink);
            painter.drawText(*box, Qt::AlignCenter, mark.text);
        }
        painter.setPen(QPen(ink, 1.25));
        painter.setBrush(colour::paper);
        painter.drawEllipse(dot, 3, 3);
    }
}

}  // namespace demihull::ui
