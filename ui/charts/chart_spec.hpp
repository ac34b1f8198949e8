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

    /// Returns the label with its unit, such as "Heel (°)".
    QString title() const;
    /// Returns the number with its unit, such as "12.5°".
    QString reading(double number) const;

    bool operator==(const Axis&) const = default;
};

struct Series {
    enum class Look : std::uint8_t {
        Curve,
        Overlay,  ///< An overlay is a thinner curve, which may run off the chart.
        Points,
    };

    QString name;
    std::vector<double> x;  ///< The x values are ascending, and are empty for bars.
    std::vector<double> y;  ///< There is one y for each x or category. NaN leaves a gap.
    Look look = Look::Curve;
    /// The range of x in which the curve is valid. Beyond it the curve is drawn faint and dotted.
    std::optional<Range> valid{};

    /// Returns y by linear interpolation between the points, or NaN outside their range.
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

/// A named horizontal line across the whole chart.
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

/// A marked region of a sweep. On a chart of curves it is as tall as the chart.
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
    Range x_range{};           ///< Only a chart of curves uses the x range.
    QStringList categories{};  ///< Only a bar chart has categories.
    std::vector<Series> series{};
    std::vector<Mark> marks{};
    std::vector<Level> levels{};
    std::vector<Shade> shades{};
    std::vector<Zone> zones{};
    std::vector<Series> baseline{};  ///< The matching curves or bars of another design.
    /// The title of the baseline's chart, if it differs. The baseline may be at another speed.
    QString baseline_title{};
    /// If `rows` is not empty, the chart is a colour map. Each series is then one row, and `rows`
    /// gives its place on `row_axis`.
    std::vector<double> rows{};
    Axis row_axis{};
    std::vector<Polyline> plan{};  ///< The hulls about G, drawn in the middle of a polar chart.
    bool from_zero = true;         ///< If this is set, the y axis includes zero.
    std::optional<Range> least_y_range{};  ///< The y axis covers at least this range.
    QString why_empty{};  ///< This text is shown in place of a chart that has no series.
    QString caution{};    ///< This warning accompanies the chart wherever it is shown or exported.

    /// Takes the main curves of the same chart of another design as its baseline.
    void compare_with(const ChartSpec& other);
    /// Returns the baseline's name in the legend.
    QString baseline_name() const;
    /// Returns the chart as CSV: a titled column for each series and level, and then any caution.
    QString csv() const;

    bool operator==(const ChartSpec&) const = default;
};

}  // namespace demihull::ui
