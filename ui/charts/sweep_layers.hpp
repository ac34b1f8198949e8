#pragma once

#include "ui/charts/annotations.hpp"
#include "ui/charts/legend.hpp"

// What the chart of a sweep has besides curves.

namespace demihull::ui {

/// Its colour map with the contours, if it has rows, and its zones. `frame` is that of the axes.
void paint_sweep_layers(QPainter& painter, const ChartSpec& chart, const ToPixels& to_pixels,
                        const QRectF& frame);

std::vector<Legend::Entry> sweep_legend(const ChartSpec& chart);

/// What is at a point: a map's value, and the reason of any zone.
QString sweep_reading(const ChartSpec& chart, double x, double y);

/// The stretch that is nearer to one of these evenly spaced numbers than to any other.
Range cell_of(const std::vector<double>& steps, std::size_t index);
std::size_t nearest_step(const std::vector<double>& steps, double value);

}  // namespace demihull::ui
