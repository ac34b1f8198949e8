#pragma once

class QPainter;
class QRectF;

// The drawings of the window and the sheet.

namespace demihull {
struct Report;
}

namespace demihull::ui {

/// The first whole degree past the peak of the righting curve on its weaker side; 0 with no peak.
int heel_at_peak(const Report& report);

/// The section through G, from astern, with the water, G, B, the two forces and the lever.
void paint_heeled_boat(QPainter& painter, const QRectF& frame, const Report& report, int heel);

/// The profile with the sails, the foils and the main dimensions.
void paint_sail_plan(QPainter& painter, const QRectF& frame, const Report& report);

}  // namespace demihull::ui
