#include <QPainter>

#include "analyses/report.hpp"
#include "ui/charts/chart_parts.hpp"
#include "ui/drawings/canvas.hpp"
#include "ui/drawings/drawings.hpp"
#include "ui/models/grid.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {

void paint_trip_plan(QPainter& painter, const QRectF& frame, const Report& report) {
    if (!report.plan || !report.plan->trip_axis || report.trip.values.empty()) {
        paint_no_drawing(painter, frame, why_not_applicable(report.trip));
        return;
    }
    const PlanView& view = *report.plan;
    const TripAxis& axis = *report.plan->trip_axis;
    const Vec3 foot = view.gravity_centre + axis.fall() * axis.lever_from(view.gravity_centre);
    Box whole = bounds(view.hulls);
    whole.include(foot);

    // The plan is drawn with the bow up.
    Canvas canvas(painter, frame,
                  with_room({-whole.high.y, whole.low.x, whole.size().y, whole.size().x}, frame,
                            {34, 8, 34, 22}),
                  [](const Vec3& point) { return QPointF(-point.y, point.x); });
    canvas.draw(view.hulls, QPen(colour::ink, 1.25), colour::backdrop);
    const Vec3 along = cross(axis.fall(), {0, 0, 1}) * length(whole.size());
    canvas.draw({{foot - along, foot + along}}, QPen(colour::danger, 1.5, Qt::DashDotLine));
    for (const Vec3& point : {axis.lee_point, axis.other_point}) {
        canvas.draw_dot(canvas.at(point), colour::danger);
    }
    canvas.draw_label(canvas.at(axis.lee_point) + QPointF(axis.lee_point.y < 0 ? 6 : -6, 4),
                      (axis.lee_point.y < 0 ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignBottom,
                      tr("Lee"), colour::danger);

    const QPointF g = canvas.at(view.gravity_centre);
    const QPointF end = canvas.at(foot);
    canvas.draw_span(g, end, colour::good);
    canvas.draw_dot(g, colour::second);
    canvas.draw_label(g, Qt::AlignBottom, "G", colour::ink);
    // The two labels go in the corner, where they cannot overlap a hull or each other.
    canvas.draw_label(frame.bottomRight() - QPointF(0, 15), Qt::AlignLeft | Qt::AlignTop,
                      tr("Axis %1").arg(figure(report.trip, "trip_axis")), colour::danger);
    canvas.draw_label(frame.bottomRight(), Qt::AlignLeft | Qt::AlignTop,
                      tr("Lever %1").arg(figure(report.trip, "trip_lever")), colour::good);
    canvas.draw_scale();
}

}  // namespace demihull::ui
