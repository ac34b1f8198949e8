#include "design/units.hpp"
#include "study/report.hpp"
#include "ui/drawings/canvas.hpp"
#include "ui/drawings/drawings.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

QString figure(const Report& report, std::string_view key, Quantity quantity) {
    return qt(format_quantity(report.dimensions.number(key), quantity));
}

void draw_dimension(Canvas& canvas, QPointF from, QPointF to, Qt::Alignment side,
                    const QString& text) {
    const QPointF middle = (from + to) / 2;
    canvas.draw_arrow(middle, from, colour::faint);
    canvas.draw_arrow(middle, to, colour::faint);
    canvas.draw_label(side == Qt::AlignRight ? (middle + to) / 2 : middle, side, text, colour::ink);
}

void draw_rig(Canvas& canvas, const Report& report, const ProfileView& view,
              const Vec3& effort_centre, const Box& whole) {
    canvas.draw({view.mainsail, view.foretriangle}, QPen(colour::muted, 1), colour::backdrop);
    canvas.draw({view.mast, view.boom}, QPen(colour::ink, 2.5));
    const auto low_in = [](const Polyline& sail, double share_of_height) {
        const Box box = bounds({sail});
        return Vec3{box.centre().x, 0, std::lerp(box.low.z, box.high.z, share_of_height)};
    };
    canvas.draw_label(canvas.at(low_in(view.mainsail, 0.14)), {},
                      figure(report, "mainsail_area", Quantity::Area), colour::ink);
    canvas.draw_label(canvas.at(low_in(view.foretriangle, 0.55)), Qt::AlignRight,
                      figure(report, "foretriangle_area", Quantity::Area), colour::ink);
    canvas.draw_dot(canvas.at(effort_centre), colour::second);
    canvas.draw_label(canvas.at(effort_centre), Qt::AlignLeft, "CE", colour::ink);
    constexpr QPointF clear(12, 0);
    draw_dimension(canvas, canvas.at({whole.high.x, 0, view.draft}) + clear,
                   canvas.at(whole.high) + clear, Qt::AlignRight,
                   figure(report, "air_draft", Quantity::Length));
}

}  // namespace

void paint_sail_plan(QPainter& painter, const QRectF& frame, const Report& report) {
    if (!report.profile) {
        paint_no_drawing(painter, frame, no_shape);
        return;
    }
    const ProfileView& view = *report.profile;
    std::vector<Polyline> everything = view.hull;
    everything.insert(everything.end(), view.outrigger.begin(), view.outrigger.end());
    everything.insert(everything.end(), view.foils.begin(), view.foils.end());
    everything.insert(everything.end(), {view.mainsail, view.foretriangle, view.mast});
    const Box whole = bounds(everything);
    // Room, in pixels, for the dimensions and the scale.
    const QMarginsF room(20, 8, view.effort_centre ? 66 : 20, 46);
    const QSizeF free = frame.marginsRemoved(room).size().expandedTo({1, 1});
    const double metres_per_pixel =
        std::max(whole.size().x / free.width(), whole.size().z / free.height());
    const QRectF scene =
        QRectF(whole.low.x, whole.low.z, whole.size().x, whole.size().z)
            .marginsAdded(QMarginsF(room.left(), room.bottom(), room.right(), room.top()) *
                          metres_per_pixel);
    Canvas canvas(painter, frame, scene,
                  [](const Vec3& point) { return QPointF(point.x, point.z); });

    const QRectF water = canvas.draw_water({0, 0, view.draft});
    canvas.draw(view.foils, QPen(colour::muted, 1), colour::rule);
    if (view.effort_centre) {
        draw_rig(canvas, report, view, *view.effort_centre, whole);
    }
    canvas.draw(view.hull, Qt::NoPen, colour::paper);
    painter.save();
    painter.setClipRect(water, Qt::IntersectClip);
    canvas.draw(view.hull, Qt::NoPen, colour::pale_accent);
    painter.restore();
    canvas.draw(view.buttocks, QPen(colour::faint, 0.6));
    canvas.draw(view.hull, QPen(colour::ink, 1.25));
    canvas.draw(view.outrigger, QPen(colour::ink, 1), colour::backdrop);

    constexpr QPointF clear(0, 9);
    draw_dimension(canvas, canvas.at({view.waterline_aft, 0, whole.low.z}) + clear,
                   canvas.at({view.waterline_aft + view.waterline_length, 0, whole.low.z}) + clear,
                   Qt::AlignBottom,
                   "Waterline " + figure(report, "length_waterline", Quantity::Length));
    canvas.draw_scale();
}

}  // namespace demihull::ui
