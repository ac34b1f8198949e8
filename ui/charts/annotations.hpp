#pragma once

#include <QColor>
#include <QRectF>
#include <functional>

#include "ui/charts/chart_spec.hpp"

class QPainter;

namespace demihull::ui {

using ToPixels = std::function<QPointF(double x, double y)>;

void paint_shades(QPainter& painter, const std::vector<Shade>& shades, const ToPixels& to_pixels);

/// Paints the chart's marks. Each label takes the nearest place within `frame` that is clear of the
/// earlier labels and, if possible, of the curves.
void paint_marks(QPainter& painter, const ChartSpec& chart, const ToPixels& to_pixels,
                 const QRectF& frame, const QColor& ink);

}  // namespace demihull::ui
