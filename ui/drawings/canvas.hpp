#pragma once

#include <QPainter>
#include <QPainterPath>
#include <functional>

#include "geometry/clip.hpp"

namespace demihull::ui {

/// Draws things that are measured in metres into a frame, at one scale both ways.
class Canvas {
public:
    /// Takes a point of the vessel to metres to the right and up.
    using Projection = std::function<QPointF(const Vec3&)>;

    /// `scene`, in projected metres, is made as large as `frame` allows, and centred in it.
    Canvas(QPainter& painter, const QRectF& frame, const QRectF& scene, Projection projection);
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;
    ~Canvas();

    QPointF at(const Vec3& point) const;
    QPainterPath path(const std::vector<Polyline>& lines) const;

    void draw(const std::vector<Polyline>& lines, const QPen& pen,
              const QBrush& brush = Qt::NoBrush);
    /// Fills the frame below a point, and returns what was filled.
    QRectF draw_water(const Vec3& surface);
    /// White, and blue where it is within `water`, with no outline.
    void fill_hull(const std::vector<Polyline>& outline, const QRectF& water);
    void draw_arrow(QPointF from, QPointF to, const QColor& colour);
    /// Arrows both ways, between two points.
    void draw_span(QPointF from, QPointF to, const QColor& colour);
    void draw_dot(QPointF centre, const QColor& colour);
    /// `side` is where the text lies from the anchor.
    void draw_label(QPointF anchor, Qt::Alignment side, const QString& text, const QColor& colour);
    /// A bar of a round length, at the bottom left.
    void draw_scale();

private:
    QPainter& painter_;
    QRectF frame_;
    QPointF scene_centre_;
    double scale_;  // pixels to the metre
    Projection projection_;
};

inline constexpr const char* no_shape =
    "A hull that is known only by its hydrostatic curves has no shape to draw.";

/// A scene that leaves this many pixels round `subject`, whose y is up.
QRectF with_room(const QRectF& subject, const QRectF& frame, const QMarginsF& room);

/// A customary scale of drawings, on paper of 96 pixels to the inch.
struct PaperScale {
    int ratio = 1;  ///< 50 for 1:50

    /// The largest that is no larger than this many pixels to the metre.
    static PaperScale within(double pixels_per_metre);
    double pixels_per_metre() const { return 96 / 0.0254 / ratio; }
    /// What fills `frame`, about this centre.
    QRectF scene(const QRectF& frame, QPointF centre) const;
    QString text() const;
};

/// Says why the frame is empty.
void paint_no_drawing(QPainter& painter, const QRectF& frame, const QString& why);

}  // namespace demihull::ui
