#pragma once

#include <QStringList>
#include <optional>
#include <vector>

#include "design/parameter.hpp"
#include "geometry/clip.hpp"

namespace demihull::ui {

struct Axis {
    QString label;
    QString unit{};

    /// "Heel (°)"
    QString title() const;
    /// "12.5°"
    QString reading(double number) const;

    bool operator==(const Axis&) const = default;
};

struct Series {
    enum class Look : std::uint8_t {
        Curve,
        Overlay,  ///< a thinner curve, which may run off the chart
        Points,
    };

    QString name;
    std::vector<double> x;  ///< rising; empty for bars
    std::vector<double> y;  ///< one for each x or category; NaN leaves a gap
    Look look = Look::Curve;
    /// Of x. Beyond it the curve is drawn faint and dotted.
    std::optional<Range> valid{};

    /// Along straight lines between the points; NaN beyond them.
    double at(double position) const;

    bool operator==(const Series&) const = default;
};

/// A named point of a curve.
struct Mark {
    QString text;
    double x = 0;
    double y = 0;

    bool operator==(const Mark&) const = default;
};

/// A named line right across the chart.
struct Level {
    QString name;
    double y = 0;

    bool operator==(const Level&) const = default;
};

/// An area between a curve and a level.
struct Shade {
    Series edge;
    double level = 0;

    bool operator==(const Shade&) const = default;
};

/// A part of a sweep that is marked. On a chart of curves it is as tall as the chart.
struct Zone {
    enum class Kind : std::uint8_t {
        Impossible,
        FailsCriteria,
        NeedsInput,
        AgainstAdvice,
        Cautioned
    };

    Kind kind = Kind::Impossible;
    Range x;
    Range y;
    QString why{};

    bool operator==(const Zone&) const = default;
};

/// A chart in display units, described once for the screen and for paper.
struct ChartSpec {
    QString title;
    Axis x_axis{};
    Axis y_axis{};
    Range x_range{};           ///< for curves
    QStringList categories{};  ///< for bars
    std::vector<Series> series{};
    std::vector<Mark> marks{};
    std::vector<Level> levels{};
    std::vector<Shade> shades{};
    std::vector<Zone> zones{};
    std::vector<Series> baseline{};  ///< the same curves or bars of another design
    QString baseline_title{};        ///< of its chart, if that differs: it may be at another speed
    /// With these, the chart is a colour map: each series is a row, at this place on `row_axis`.
    std::vector<double> rows{};
    Axis row_axis{};
    std::vector<Polyline> plan{};          ///< for the middle of a polar chart: the hulls, about G
    bool from_zero = true;                 ///< the y axis includes zero
    std::optional<Range> least_y_range{};  ///< and this
    QString why_empty{};                   ///< shown in place of a chart with no series
    QString caution{};                     ///< goes wherever the chart goes

    /// Takes the main curves of the same chart of another design as its baseline.
    void compare_with(const ChartSpec& other);
    /// In the legend.
    QString baseline_name() const;
    /// Its numbers under their titles, and then its levels and any caution.
    QString csv() const;

    bool operator==(const ChartSpec&) const = default;
};

}  // namespace demihull::ui
