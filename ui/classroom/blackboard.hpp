#pragma once

#include <QPainter>

#include "analyses/stability/demonstration.hpp"

// These functions draw the classroom's heeled boat and its GZ curve.

namespace demihull::ui {

/// The positions at which a section was drawn, in pixels, for hit-testing the pointer.
struct SectionLayout {
    QRectF frame;
    QPointF pivot;  ///< The pivot is on the water surface, in the middle of the frame.
    QPointF gravity_centre;
    QPointF mastwards;  ///< The offset in pixels of one metre up the boat's own centreline.
};

/// Paints the boat from astern, with its immersed shape, G, B, M, the path of B, the two forces and
/// the lever. `reach` is the distance that must fit each side of the pivot, in metres.
SectionLayout paint_section(QPainter& painter, const QRectF& frame, const Demonstration& boat,
                            double heel, double reach, const QString& name, const QColor& tone);

/// Returns a `reach`, in metres, that is large enough to show the hulls at any heel.
double reach_of(const Demonstration& boat);

struct CurveLayout {
    QRectF plot;
    double first_heel = 0;
    double last_heel = 0;

    double heel_at(double x) const {
        return std::lerp(first_heel, last_heel, (x - plot.left()) / plot.width());
    }
};

struct TonedBoat {
    const Demonstration* boat;
    double heel;
    QColor tone;
};

/// Paints the boats' GZ curves, each with a cursor at its heel. If `wall_sided` is set, the
/// wall-sided formula is drawn too and the curves end at 60°.
CurveLayout paint_curves(QPainter& painter, const QRectF& frame,
                         const std::vector<TonedBoat>& boats, bool wall_sided, bool to_port);

}  // namespace demihull::ui
