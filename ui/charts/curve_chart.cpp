#include <qcustomplot.h>

#include "ui/charts/chart.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

struct Stroke {
    QColor colour;
    Qt::PenStyle dashes;
};

constexpr std::array<Stroke, 4> strokes = {{{colour::accent, Qt::SolidLine},
                                            {colour::second, Qt::DashLine},
                                            {colour::good, Qt::DashDotLine},
                                            {colour::ink, Qt::DashDotDotLine}}};

// Steps of 15°, 30° or 45° on an axis of large angles.
class Ticker : public QCPAxisTicker {
public:
    explicit Ticker(bool angles) : angles_(angles) { setTickCount(angles ? 6 : 5); }

protected:
    double getTickStep(const QCPRange& range) override {
        if (angles_ && range.size() > 80) {
            return pickClosest(range.size() / mTickCount, {15, 30, 60, 90, 180, 360});
        }
        return QCPAxisTicker::getTickStep(range);
    }

private:
    bool angles_;
};

class CurveChart : public Chart {
public:
    CurveChart() : plot_(new QCustomPlot) {
        set_view(plot_);
        style_axes();

        plot_->setPlottingHint(QCP::phCacheLabels, false);
        plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
        plot_->setFocusPolicy(Qt::NoFocus);
        connect(plot_, &QCustomPlot::mouseWheel, this, [this] { zoomed_ = true; });
        connect(plot_, &QCustomPlot::mouseDoubleClick, this, &CurveChart::reset_zoom);
        connect(plot_, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) {
            zoomed_ = zoomed_ || plot_->xAxis->range().lower != spec().x.front();
            read_out(event->position());
        });
        connect(this, &Chart::readout_changed, this, [this](const QString& text) {
            if (cursor_ != nullptr) {
                cursor_->setVisible(!text.isEmpty());
                plot_->replot(QCustomPlot::rpQueuedReplot);
            }
        });
    }

    void reset_zoom() override {
        zoomed_ = false;
        if (!spec().series.empty()) {
            redraw();
        }
    }

protected:
    void redraw() override {
        const ChartSpec& chart = spec();
        const int wanted = static_cast<int>(chart.series.size()) + (chart.level ? 1 : 0);
        while (plot_->graphCount() > wanted) {
            plot_->removeGraph(plot_->graphCount() - 1);
        }
        while (plot_->graphCount() < wanted) {
            plot_->addGraph();
        }
        int index = 0;
        for (const Series& series : chart.series) {
            set_curve(index, series, chart.x, style_of(index).pen);
            ++index;
        }
        if (chart.level) {
            set_curve(index, {chart.level->name, {chart.level->y, chart.level->y}},
                      {chart.x.front(), chart.x.back()}, level_pen());
        }
        plot_->clearItems();
        for (const Mark& mark : chart.marks) {
            add_mark(mark);
        }
        cursor_ = new QCPItemStraightLine(plot_);
        cursor_->setPen(QPen(colour::faint, 1));
        cursor_->setVisible(false);

        for (const auto& [axis, names] :
             {std::pair{plot_->xAxis, chart.x_axis}, {plot_->yAxis, chart.y_axis}}) {
            axis->setLabel(names.title());
            axis->setTicker(QSharedPointer<Ticker>::create(names.unit == "°"));
        }
        if (!zoomed_) {
            plot_->xAxis->setRange(chart.x.front(), chart.x.back());
            plot_->yAxis->setRange(y_range().low, y_range().high);
        }
        // The window may have moved to a screen of another density.
        plot_->setBufferDevicePixelRatio(devicePixelRatioF());
        plot_->replot(QCustomPlot::rpQueuedReplot);
    }

    Legend::Entry style_of(std::size_t index) const override {
        const Stroke& stroke = strokes[index % strokes.size()];
        return {spec().series[index].name, QPen(toned(stroke.colour), 2, stroke.dashes)};
    }

    void paint_plot(QCPPainter& painter, QSize size) override {
        painter.setMode(QCPPainter::pmVectorized);
        plot_->toPainter(&painter, size.width(), size.height());
        plot_->replot(QCustomPlot::rpQueuedReplot);
    }

private:
    void style_axes() {
        for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
            axis->setBasePen(QPen(colour::faint, 1));
            axis->setTickPen(Qt::NoPen);
            axis->setSubTicks(false);
            axis->setTickLabelFont(ui::font(11));
            axis->setTickLabelColor(colour::muted);
            axis->setLabelFont(ui::font(11));
            axis->setLabelColor(colour::ink);
            axis->setLabelPadding(3);
            axis->setNumberFormat("g");
            axis->setNumberPrecision(7);
            axis->grid()->setPen(QPen(colour::rule, 0.75));
            axis->grid()->setZeroLinePen(QPen(colour::faint, 1));
        }
        plot_->setLocale(QLocale::c());
        plot_->axisRect()->setMinimumMargins({50, 7, 14, 0});
    }

    void set_curve(int index, const Series& series, const std::vector<double>& x, const QPen& pen) {
        QCPGraph* graph = plot_->graph(index);

        graph->setData({x.begin(), x.end()}, {series.y.begin(), series.y.end()}, true);
        graph->setAdaptiveSampling(false);
        graph->setPen(pen);
        graph->setVisible(!is_hidden(series.name));
    }

    void add_mark(const Mark& mark) {
        auto* dot = new QCPItemTracer(plot_);
        dot->position->setCoords(mark.x, mark.y);
        dot->setStyle(QCPItemTracer::tsCircle);
        dot->setSize(6);
        dot->setPen(QPen(toned(colour::ink), 1.25));
        dot->setBrush(colour::paper);
        const bool leftwards = mark.x > std::lerp(spec().x.front(), spec().x.back(), 0.7);
        auto* label = new QCPItemText(plot_);
        label->position->setParentAnchor(dot->position);
        label->setPadding({4, 3, 4, 3});
        label->setPositionAlignment((leftwards ? Qt::AlignRight : Qt::AlignLeft) |
                                    (mark.y < 0 ? Qt::AlignTop : Qt::AlignBottom));
        label->setFont(ui::font(11));
        label->setColor(toned(colour::ink));
        label->setText(mark.text);
    }

    // Of the computed point nearest to the pointer.
    void read_out(QPointF pointer) {
        if (!plot_->axisRect()->rect().contains(pointer.toPoint())) {
            emit readout_changed({});
            return;
        }
        const ChartSpec& chart = spec();
        const double wanted = plot_->xAxis->pixelToCoord(pointer.x());
        const auto nearest = std::ranges::min_element(
            chart.x, {}, [wanted](double x) { return std::abs(x - wanted); });
        QStringList readings;
        for (const Series& series : chart.series) {
            if (!is_hidden(series.name)) {
                readings << chart.y_axis.reading(series.y[nearest - chart.x.begin()]);
            }
        }
        cursor_->point1->setCoords(*nearest, 0);
        cursor_->point2->setCoords(*nearest, 1);
        emit readout_changed(
            tr("At %1: %2").arg(chart.x_axis.reading(*nearest), readings.join(", ")));
    }

    QCustomPlot* plot_;
    QCPItemStraightLine* cursor_ = nullptr;
    bool zoomed_ = false;
};

}  // namespace

Chart* new_curve_chart() {
    return new CurveChart;
}

}  // namespace demihull::ui
