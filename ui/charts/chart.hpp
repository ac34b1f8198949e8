#pragma once

#include <QWidget>

#include "design/parameter.hpp"
#include "ui/charts/chart_spec.hpp"
#include "ui/charts/legend.hpp"

class QCPPainter;

namespace demihull::ui {

/// Draws a ChartSpec. A click on the legend hides a series, the wheel zooms, and a double click
/// shows everything again.
class Chart : public QWidget {
    Q_OBJECT

public:
    struct Manner {
        bool dimmed = false;
        /// The axes keep their range, unless the data would leave it.
        bool steady = false;

        bool operator==(const Manner&) const = default;
    };

    /// Nothing is drawn again if nothing has changed.
    void present(ChartSpec spec, Manner manner);
    const ChartSpec& spec() const { return spec_; }
    /// The range that shows all of it, before any zoom.
    Range y_range() const { return y_range_; }

    virtual void reset_zoom() = 0;
    /// Hides a series, or shows it again.
    void toggle(const QString& series);

    /// Draws the chart under its title, and over any caution, for a file or for paper.
    void paint_figure(QCPPainter& painter, const QRect& frame);
    QImage image(QSize size);
    QByteArray svg(QSize size);

signals:
    /// What is under the pointer; empty when it has left.
    void readout_changed(const QString& text);
    /// A direction of a polar chart was clicked.
    void x_chosen(double x);
    /// A chart of curves, or a colour map, was clicked.
    void point_chosen(double x, double y);

protected:
    /// Shows spec() within y_range().
    virtual void redraw() = 0;
    /// Draws at the painter's origin.
    virtual void paint_plot(QCPPainter& painter, QSize size) = 0;

    /// How the series at `index` is drawn.
    virtual Legend::Entry style_of(std::size_t index) const = 0;

    /// By default, the series and the levels.
    virtual std::vector<Legend::Entry> legend_entries() const;

    void set_view(QWidget* view);
    /// For the curve that is drawn in this turn.
    QPen curve_pen(std::size_t turn, double width = 2) const;
    QPen level_pen(std::size_t index) const;
    /// Dashed, in the colour of the design's own curve; no pen if that or the baseline is hidden.
    QPen baseline_pen(std::size_t index) const;
    /// For a curve of this colour, beyond where it holds.
    static QPen beyond_limit(QColor colour);
    /// The share of the y range that is in view, after a turn of the wheel.
    static double zoomed_by(double zoom, const QWheelEvent& event);
    /// Faded while the chart is dimmed.
    QColor toned(QColor colour) const;
    bool is_hidden(const QString& series) const { return hidden_.contains(series); }

    void leaveEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void show_spec(bool was_empty);
    Range fitted_range() const;
    void paint_on_paper(QCPPainter& painter, QSize size);
    Legend legend(int width) const;
    void make_room_for_legend();

    ChartSpec spec_;
    Manner manner_;
    QColor ink_;  // tells the theme that it was drawn in
    Range y_range_{0, 1};
    QStringList hidden_;
    QWidget* view_ = nullptr;
};

/// Bars across the page from zero, with a row for each category.
Chart* new_tornado_chart();
/// Curves or a colour map, by QCustomPlot.
Chart* new_curve_chart();
/// Bars, by Qt Charts.
Chart* new_bar_chart();
/// Closed curves round the vessel, seen from above with its bow up. x is in degrees, anticlockwise
/// from starboard.
Chart* new_polar_chart();
/// Colours over speed and heading, with the bow up. Each series is a ring, from the middle out, and
/// x is the heading in degrees, from 0 to 180. A mark's y counts rings from 0.
Chart* new_course_map();

}  // namespace demihull::ui
