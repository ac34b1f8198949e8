#pragma once

class QPainter;
class QRectF;

// The drawings of the window and the sheet.

namespace demihull {
struct LinesPlan;
struct Pose;
struct Report;
struct SectionView;
struct WaveView;
}  // namespace demihull

namespace demihull::ui {

class Canvas;

/// G, B, the two forces and the lever.
void draw_forces(QPainter& painter, Canvas& canvas, const SectionView& view, const Pose& pose);

/// The first whole degree past the peak of the righting curve on its weaker side; 0 with no peak.
int heel_at_peak(const Report& report);

/// The section through G, from astern, with the water, G, B, the two forces and the lever.
void paint_heeled_boat(QPainter& painter, const QRectF& frame, const Report& report, int heel);

/// The profile with the sails, the foils and the main dimensions.
void paint_sail_plan(QPainter& painter, const QRectF& frame, const Report& report);

/// The same for paper, to a scale that it states.
void paint_sail_plan_to_scale(QPainter& painter, const QRectF& frame, const Report& report);

/// The profile, the body plan and the plan, with the design waterline.
void paint_lines_plan(QPainter& painter, const QRectF& frame, const LinesPlan& plan);

/// The same for paper, to scales that it states, in a frame as high as lines_plan_height().
void paint_lines_plan_to_scale(QPainter& painter, const QRectF& frame, const LinesPlan& plan);
double lines_plan_height(const LinesPlan& plan, double width);

/// The forces and levers of the bare-poles study, from astern with the wind from the left.
void paint_wind_forces(QPainter& painter, const QRectF& frame, const Report& report, bool on_wave);

/// The hulls from above, with the axis of the trip and its lever.
void paint_trip_plan(QPainter& painter, const QRectF& frame, const Report& report);

/// The profile in a regular wave at a phase of encounter, in radians; with fins, above the same
/// without.
void paint_in_wave(QPainter& painter, const QRectF& frame, const WaveView& view, double phase);

}  // namespace demihull::ui
