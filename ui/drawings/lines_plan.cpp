#include "geometry/lines_plan.hpp"

#include "ui/drawings/canvas.hpp"
#include "ui/drawings/drawings.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

// `curved` are the cuts that this view shows in their true shape.
void paint_lines_view(QPainter& painter, const QRectF& frame, const LinesPlan& plan,
                      const std::vector<Polyline>& curved, const QString& title,
                      const Canvas::Projection& projection) {
    const QRectF subject = QRectF(projection(plan.box.low), projection(plan.box.high)).normalized();
    Canvas canvas(painter, frame, with_room(subject, frame, {10, 24, 10, 24}), projection);
    if (&curved != &plan.waterlines && !plan.design_waterline.empty()) {
        canvas.draw_water(plan.design_waterline.front().front());
    } else {
        canvas.draw(plan.design_waterline, Qt::NoPen, colour::water);
    }
    for (const std::vector<Polyline>* lines : {&plan.stations, &plan.waterlines, &plan.buttocks}) {
        canvas.draw(*lines, QPen(colour::faint, 0.6));
    }
    canvas.draw(curved, QPen(colour::ink, 0.9));
    canvas.draw(plan.design_waterline, QPen(colour::accent, 1.5));
    canvas.draw_label(frame.topLeft(), Qt::AlignRight | Qt::AlignBottom, title, colour::muted);
    canvas.draw_scale();
}

}  // namespace

void paint_lines_plan(QPainter& painter, const QRectF& frame, const LinesPlan& plan) {
    constexpr double gap = 6;
    const double split = 0.4 * frame.height();
    const double side = 0.32 * frame.width();
    paint_lines_view(painter, frame.adjusted(0, 0, -side - gap, split - frame.height()), plan,
                     plan.buttocks, tr("Profile, with the bow to the right"),
                     [](const Vec3& point) { return QPointF(point.x, point.z); });
    paint_lines_view(painter, frame.adjusted(frame.width() - side, 0, 0, split - frame.height()),
                     plan, plan.stations, tr("From astern"),
                     [](const Vec3& point) { return QPointF(-point.y, point.z); });
    paint_lines_view(painter, frame.adjusted(0, split + gap, 0, 0), plan, plan.waterlines,
                     tr("From above, with the bow to the right"),
                     [](const Vec3& point) { return QPointF(point.x, point.y); });
}

}  // namespace demihull::ui
