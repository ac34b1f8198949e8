#pragma once

#include <QPainter>

#include "analyses/stability/demonstration.hpp"

// The classroom's drawings of a heeled boat and of its curve.

namespace demihull::ui {

/// Where things were drawn, for the pointer to find them.
struct SectionLayout {
    QRectF frame;
    QPointF pivot;  ///< on the water, below G
    QPointF gravity_centre;
    QPointF mastwards;  ///< the pixels in a metre up the boat's own centreline
};

/// From astern: the immersed shape, G, B, M, the path of B, the two forces and the lever. `reach`
/// is the metres that must fit each way from the pivot.
SectionLayout paint_section(QPainter& painter, const QRectF& frame, const Demonstration& boat,
                            double heel, double reach, const QString& name, const QColor& tone);

/// The least `reach` that holds the hulls at any heel.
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

/// Their GZ curves, each with a cursor. With the wall-sided formula they end at 60°.
CurveLayout paint_curves(QPainter& painter, const QRectF& frame,
                         const std::vector<TonedBoat>& boats, bool wall_sided, bool to_port);

}  // namespace demihull::ui
