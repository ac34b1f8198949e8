#pragma once

class QPainter;
class QRectF;

// These functions paint the drawings that the window and the sheet share.

namespace demihull {
struct LinesPlan;
struct Pose;
struct Report;
struct SectionView;
struct WaveView;
}  // namespace demihull

namespace demihull::ui {

class Canvas;

/// Draws G, B, the weight, the buoyancy and the righting lever.
void draw_forces(QPainter& painter, Canvas& canvas, const SectionView& view, const Pose& pose);

/// Returns the first whole degree at or past the peak of the righting curve on its weaker side. The
/// heel is negative to port, and 0 if there is no peak.
int heel_at_peak(const Report& report);

/// Paints the section through G, from astern, with the water, G, B, the two forces and the lever.
void paint_heeled_boat(QPainter& painter, const QRectF& frame, const Report& report, int heel);

/// Paints the profile with the sails, the foils and the main dimensions.
void paint_sail_plan(QPainter& painter, const QRectF& frame, const Report& report);

/// Paints the sail plan for paper, to a scale that the drawing states.
void paint_sail_plan_to_scale(QPainter& painter, const QRectF& frame, const Report& report);

/// Paints the profile, the body plan and the plan, with the design waterline.
void paint_lines_plan(QPainter& painter, const QRectF& frame, const LinesPlan& plan);

/// Paints the lines plan for paper, to scales that the drawing states. The frame's height should be
/// lines_plan_height().
void paint_lines_plan_to_scale(QPainter& painter, const QRectF& frame, const LinesPlan& plan);
double lines_plan_height(const LinesPlan& plan, double width);

/// Paints the forces and levers of the bare-poles study, from astern with the wind from the left.
void paint_wind_forces(QPainter& painter, const QRectF& frame, const Report& report, bool on_wave);

/// Paints the hulls from above, with the axis of the trip and its lever.
void paint_trip_plan(QPainter& painter, const QRectF& frame, const Report& report);

/// Paints the profile in a regular wave, at a phase of encounter in radians. A vessel with fins is
/// drawn twice: with them above, and without them below.
void paint_in_wave(QPainter& painter, const QRectF& frame, const WaveView& view, double phase);

}  // namespace demihull::ui
