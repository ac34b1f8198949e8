#include <qcustomplot.h>

#include "numerics/solvers.hpp"
#include "text/significant.hpp"
#include "ui/charts/chart.hpp"
#include "ui/charts/sweep_layers.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

// One band of the colour scale. The colours darken as the value rises, and are warm beyond a limit.
struct ColourBand {
    double top;
    QColor colour;
};

constexpr std::array<QColor, 5> cool = {QColor(0xee, 0xf5, 0xfb), QColor(0xcf, 0xe3, 0xf4),
                                        QColor(0xa6, 0xca, 0xea), QColor(0x76, 0xab, 0xdb),
                                        QColor(0x3f, 0x84, 0xc2)};

// The geometry of the map. The rings are equally wide, and the first is a disc. Each cell lies in
// the direction from which its waves come.
struct Rose {
    QPointF centre;
    double ring = 0;

    QPointF at(double heading, double rings) const {
        return centre +
               QPointF(std::sin(radians(heading)), std::cos(radians(heading))) * ring * rings;
    }
    QPolygonF cell(double from, double to, double index) const {
        QPolygonF outline;
        for (const double heading : evenly_spaced(from, to, 5)) {
            outline.append(at(heading, index + 1));
            outline.prepend(at(heading, index));
        }
        return outline;
    }
};

class CourseMap : public Chart {
public:
    CourseMap() : view_(new QWidget) {
        set_view(view_);
        view_->setMouseTracking(true);
        view_->installEventFilter(this);
    }

    void reset_zoom() override {}

protected:
    void redraw() override { view_->update(); }
    void paint_plot(QCPPainter& painter, QSize size) override { paint(painter, size); }
    Legend::Entry style_of(std::size_t index) const override { return {spec().series[index].name}; }

    std::vector<Legend::Entry> legend_entries() const override {
        std::vector<Legend::Entry> entries;
        double low = 0;
        for (const auto& [top, colour] :
             spec().series.empty() ? std::vector<ColourBand>{} : bands()) {
            const QString range =
                std::isinf(top)
                    ? tr("over %1 %2").arg(qt(format_significant(low, 3)), spec().y_axis.unit)
                    : tr("to %1").arg(qt(format_significant(top, 3)));
            const bool limit = !spec().levels.empty() && top == spec().levels.front().y;
            entries.push_back({range + (limit ? tr(" (limit)") : ""), Qt::NoPen, toned(colour)});
            low = top;
        }
        if (!spec().baseline.empty() && !spec().levels.empty()) {
            entries.push_back({tr("Baseline's limit"), QPen(colour::ink, 1.5, Qt::DashLine)});
        }
        return entries;
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Paint) {
            QPainter painter(view_);
            paint(painter, view_->size());
        } else if (event->type() == QEvent::MouseMove) {
            read_out(static_cast<QMouseEvent*>(event)->position());
        }
        return event->type() == QEvent::Paint;
    }

private:
    std::vector<ColourBand> bands() const {
        if (spec().levels.empty()) {
            const double step = round_step(y_range().high / 6);
            return {{step, cool[0]},
                    {2 * step, cool[1]},
                    {3 * step, cool[2]},
                    {4 * step, cool[3]},
                    {unlimited, cool[4]}};
        }
        const double limit = spec().levels.front().y;
        return {{limit / 4, cool[0]},        {limit / 2, cool[1]},
                {0.75 * limit, cool[2]},     {limit, cool[3]},
                {2 * limit, colour::second}, {unlimited, colour::danger.darker(140)}};
    }

    Rose rose_in(QSizeF size) const {
        const double radius =
            std::max(std::min(size.width() / 2 - 44, size.height() / 2 - 20), 1.0);
        return {QRectF({}, size).center(), radius / static_cast<double>(spec().series.size())};
    }

    void paint_cells(QPainter& painter, const Rose& rose) const {
        const std::vector<ColourBand> scale = bands();
        for (double ring = 0; const Series& series : spec().series) {
            for (std::size_t i = 0; i < series.x.size(); ++i) {
                const double from = (series.x[i] + series.x[std::max<std::size_t>(i, 1) - 1]) / 2;
                const double to =
                    (series.x[i] + series.x[std::min(i + 1, series.x.size() - 1)]) / 2;
                const QColor fill = toned(
                    std::ranges::lower_bound(scale, series.y[i], {}, &ColourBand::top)->colour);
                painter.setBrush(std::isnan(series.y[i]) ? QBrush(colour::faint, Qt::BDiagPattern)
                                                         : fill);
                painter.setPen(QPen(colour::paper, 0.5));
                painter.drawPolygon(rose.cell(from, to, ring));
                painter.drawPolygon(rose.cell(-from, -to, ring));
            }
            ++ring;
        }
    }

    // Outlines the courses on which the baseline is beyond the limit, at the speeds that both
    // designs have.
    void outline_baseline(QPainter& painter, const Rose& rose) const {
        QPainterPath beyond;
        for (const Series& series :
             spec().levels.empty() ? std::vector<Series>{} : spec().baseline) {
            const auto own = std::ranges::find(spec().series, series.name, &Series::name);
            const auto ring = static_cast<double>(own - spec().series.begin());
            for (std::size_t i = 0; i < series.x.size() && own != spec().series.end(); ++i) {
                const Range cell = cell_of(series.x, i);
                if (series.y[i] > spec().levels.front().y) {
                    beyond.addPolygon(rose.cell(cell.low, cell.high, ring));
                    beyond.closeSubpath();
                    beyond.addPolygon(rose.cell(-cell.high, -cell.low, ring));
                    beyond.closeSubpath();
                }
            }
        }
        beyond.setFillRule(Qt::WindingFill);
        painter.strokePath(beyond.simplified(), QPen(colour::ink, 1.5, Qt::DashLine));
    }

    void paint(QPainter& painter, QSizeF size) const {
        const Rose rose = rose_in(size);
        const auto label = [&painter](QPointF anchor, Qt::Alignment side, const QString& text,
                                      bool boxed = false) {
            const QRectF box =
                painter.boundingRect(QRectF(anchor, anchor), static_cast<int>(side), text);
            painter.fillRect(box.adjusted(-2, 0, 2, 0), with_alpha(colour::paper, boxed ? 0.8 : 0));
            painter.drawText(box, Qt::AlignCenter, text);
        };
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        paint_cells(painter, rose);
        outline_baseline(painter, rose);
        painter.setFont(ui::font(11));
        painter.setPen(colour::ink);
        double rings = 0;
        for (const Series& series : spec().series) {
            label(rose.at(-20, rings++ + 0.5), Qt::AlignCenter, series.name, true);
        }
        const double rim = rings + 4 / rose.ring;
        label(rose.at(180, rim), Qt::AlignHCenter | Qt::AlignBottom, tr("Head seas, 180°"));
        label(rose.at(90, rim), Qt::AlignLeft | Qt::AlignVCenter, tr("Beam\n90°"));
        label(rose.at(0, rim), Qt::AlignHCenter | Qt::AlignTop, tr("Following seas, 0°"));
        for (const Mark& mark : spec().marks) {
            const QPointF place = rose.at(mark.x, mark.y + 0.5);
            label(place + QPointF(9, 0), Qt::AlignLeft | Qt::AlignVCenter, mark.text, true);
            painter.setBrush(colour::paper);
            painter.drawEllipse(place, 4, 4);
        }
        painter.restore();
    }

    void read_out(QPointF pointer) {
        const Rose rose = rose_in(view_->size());
        const QPointF offset = pointer - rose.centre;
        const auto ring = static_cast<std::size_t>(std::hypot(offset.x(), offset.y()) / rose.ring);
        if (ring >= spec().series.size()) {
            emit readout_changed({});
            return;
        }
        const Series& series = spec().series[ring];
        const double wanted = std::abs(degrees(std::atan2(offset.x(), offset.y())));
        const double heading = std::ranges::min(
            series.x, {}, [wanted](double each) { return std::abs(each - wanted); });
        emit readout_changed(tr("%1, %2: %3")
                                 .arg(series.name, spec().x_axis.reading(heading),
                                      spec().y_axis.reading(series.at(heading))));
    }

    QWidget* view_;
};

}  // namespace

Chart* new_course_map() {
    return new CourseMap;
}

}  // namespace demihull::ui
