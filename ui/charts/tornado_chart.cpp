#include <qcustomplot.h>

#include "ui/charts/chart.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

class TornadoChart : public Chart {
public:
    TornadoChart() : view_(new QWidget) {
        set_view(view_);
        view_->installEventFilter(this);
    }

    void reset_zoom() override {}

protected:
    void redraw() override { view_->update(); }
    void paint_plot(QCPPainter& painter, QSize size) override { paint(painter, size); }

    Legend::Entry style_of(std::size_t index) const override {
        return {spec().series[index].name, Qt::NoPen,
                toned(index == 0 ? colour::pale_second : colour::accent)};
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Paint) {
            QPainter painter(view_);
            paint(painter, view_->size());
        }
        return event->type() == QEvent::Paint;
    }

private:
    void paint(QPainter& painter, QSizeF size) const {
        const ChartSpec& chart = spec();
        const double left = std::min(0.35 * size.width(), 260.0);
        const double middle = (left + size.width()) / 2;
        const double row =
            std::min((size.height() - 22) / static_cast<double>(chart.categories.size()), 40.0);
        const double scale = (middle - left - 30) / std::max(-y_range().low, y_range().high);
        painter.save();
        painter.setFont(ui::font(11));
        for (int index = 0; index < chart.categories.size(); ++index) {
            painter.setPen(colour::ink);
            painter.drawText(QRectF(0, index * row, left - 8, row),
                             Qt::AlignRight | Qt::AlignVCenter, chart.categories[index]);
            // Two bars on the same side share the row.
            const bool shared = chart.series.front().y[index] * chart.series.back().y[index] > 0;
            for (std::size_t which = 0; which < chart.series.size(); ++which) {
                const double change = chart.series[which].y[index];
                const double height = row * (shared ? 0.38 : 0.76);
                const QRectF bar(middle, (index + 0.12) * row + (shared && which > 0 ? height : 0),
                                 change * scale, height);
                if (!std::isnan(change) && !is_hidden(chart.series[which].name)) {
                    painter.fillRect(bar.normalized(), style_of(which).brush);
                    painter.setPen(colour::muted);
                    painter.drawText(
                        QRectF(bar.right() + (change < 0 ? -84 : 4), bar.center().y() - 10, 80, 20),
                        static_cast<int>(Qt::AlignVCenter |
                                         (change < 0 ? Qt::AlignRight : Qt::AlignLeft)),
                        QString::asprintf("%+.3g", change));
                }
            }
        }
        const double bottom = row * static_cast<double>(chart.categories.size());
        painter.setPen(colour::faint);
        painter.drawLine(QPointF(middle, 0), QPointF(middle, bottom));
        painter.setPen(colour::ink);
        painter.drawText(QRectF(left, bottom, size.width() - left, 22), Qt::AlignCenter,
                         chart.y_axis.title());
        painter.restore();
    }

    QWidget* view_;
};

}  // namespace

Chart* new_tornado_chart() {
    return new TornadoChart;
}

}  // namespace demihull::ui
