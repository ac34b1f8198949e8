#pragma once

#include <QPainter>
#include <QPainterPath>
#include <functional>

#include "geometry/clip.hpp"

namespace demihull::ui {

/// Draws things that are measured in metres into a frame, at one scale both ways.
class Canvas {
public:
    /// A projection maps a point of the vessel to the drawing, in metres to the right and up.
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
    /// Fills the frame with water below a point, and returns the rectangle that was filled.
    QRectF draw_water(const Vec3& surface);
    /// Fills the outline in the paper's colour, and in blue where it is within `water`. It draws no
    /// edge.
    void fill_hull(const std::vector<Polyline>& outline, const QRectF& water);
    void draw_arrow(QPointF from, QPointF to, const QColor& colour);
    /// Draws a double-headed arrow between two points.
    void draw_span(QPointF from, QPointF to, const QColor& colour);
    void draw_dot(QPointF centre, const QColor& colour);
    /// Draws a label on the given `side` of the anchor.
    void draw_label(QPointF anchor, Qt::Alignment side, const QString& text, const QColor& colour);
    /// Draws a scale bar of a round length at the bottom left.
    void draw_scale();

private:
    QPainter& painter_;
    QRectF frame_;
    QPointF scene_centre_;
    double scale_;  // The scale is in pixels per metre.
    Projection projection_;
};

inline constexpr const char* no_shape =
    "A hull that is known only by its hydrostatic curves has no shape to draw.";

/// Returns a scene, in metres, that leaves margins of `room` pixels round `subject`. The y axis of
/// `subject` points up.
QRectF with_room(const QRectF& subject, const QRectF& frame, const QMarginsF& room);

/// A customary scale of drawings, on paper of 96 pixels to the inch.
struct PaperScale {
    int ratio = 1;  ///< The ratio is 50 for a scale of 1:50.

    /// Returns the largest customary scale that does not exceed `pixels_per_metre`.
    static PaperScale within(double pixels_per_metre);
    double pixels_per_metre() const { return 96 / 0.0254 / ratio; }
    /// Returns the scene, in metres, that fills `frame` at this scale and has the given centre.
    QRectF scene(const QRectF& frame, QPointF centre) const;
    QString text() const;
};

/// Writes the reason why there is no drawing in the middle of the frame.
void paint_no_drawing(QPainter& painter, const QRectF& frame, const QString& why);

}  // namespace demihull::ui
