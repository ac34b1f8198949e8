#pragma once

#include <QStringList>
#include <optional>
#include <vector>

namespace demihull::ui {

struct Axis {
    QString label;
    QString unit{};

    /// "Heel (°)"
    QString title() const;
    /// "12.5°"
    QString reading(double number) const;
};

struct Series {
    QString name;
    std::vector<double> y;  ///< one for each x or category; NaN leaves a gap
};

/// A named point of a curve.
struct Mark {
    QString text;
    double x = 0;
    double y = 0;
};

/// A named line right across the chart.
struct Level {
    QString name;
    double y = 0;
};

/// A chart in display units, described once for the screen and for paper.
struct ChartSpec {
    QString title;
    Axis x_axis{};
    Axis y_axis{};
    std::vector<double> x{};   ///< rising; for curves
    QStringList categories{};  ///< for bars
    std::vector<Series> series{};
    std::vector<Mark> marks{};
    std::optional<Level> level{};
    bool from_zero = true;  ///< the y axis includes zero
    QString why_empty{};    ///< shown in place of a chart with no series
    QString caution{};      ///< goes wherever the chart goes

    /// Its numbers under their titles, and then any caution.
    QString csv() const;
};

}  // namespace demihull::ui
