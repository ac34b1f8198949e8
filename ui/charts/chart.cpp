#include "ui/charts/chart.hpp"

#include <qcustomplot.h>

#include <QBuffer>
#include <QSvgGenerator>

#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

constexpr int title_height = 20;
constexpr int centred_and_wrapped = Qt::AlignCenter | Qt::TextWordWrap;

}  // namespace

void Chart::present(ChartSpec spec, Manner manner) {
    const bool was_empty = spec_.series.empty();
    spec_ = std::move(spec);
    manner_ = manner;
    const Range fitted = fitted_range();
    if (!manner.steady || was_empty) {
        y_range_ = fitted;
    } else {
        // One large step, so that the next few edits are again seen to move the curve.
        const double slack = 0.1 * (fitted.high - fitted.low);
        y_range_.low = fitted.low + slack < y_range_.low ? fitted.low - 2 * slack : y_range_.low;
        y_range_.high =
            fitted.high - slack > y_range_.high ? fitted.high + 2 * slack : y_range_.high;
    }
    setAccessibleName(spec_.title);
    view_->setHidden(spec_.series.empty());
    if (!spec_.series.empty()) {
        redraw();
    }
    update();
}

// Includes zero, with room beyond the data for their labels.
Range Chart::fitted_range() const {
    Range span{0, spec_.level ? spec_.level->y : 0};
    for (const Series& series : spec_.series) {
        for (const double y : is_hidden(series.name) ? std::vector<double>{} : series.y) {
            span = {std::fmin(span.low, y), std::fmax(span.high, y)};
        }
    }
    if (span.high - span.low < 1e-4) {
        return {-1, 1};
    }
    const double room = 0.16 * (span.high - span.low);
    return {span.low < 0 ? span.low - room : 0, span.high + room};
}

void Chart::paint_figure(QCPPainter& painter, const QRect& frame) {
    painter.save();
    painter.setPen(colour::ink);
    painter.setFont(ui::font(12, QFont::Medium));
    painter.drawText(frame, Qt::AlignTop | Qt::AlignLeft, spec_.title);
    QRect plot = frame.adjusted(0, title_height, 0, 0);
    painter.setFont(ui::font(10));
    if (!spec_.caution.isEmpty()) {
        QRect used;
        painter.setPen(colour::caution);
        painter.drawText(frame, Qt::AlignBottom | Qt::TextWordWrap, spec_.caution, &used);
        plot.setBottom(used.top() - 2);
    }
    if (spec_.series.empty()) {
        painter.setPen(colour::muted);
        painter.drawText(plot, centred_and_wrapped, spec_.why_empty);
    } else {
        painter.translate(plot.topLeft());
        paint_plot(painter, plot.size());
    }
    painter.restore();
}

QImage Chart::image(QSize size) {
    QImage picture(size * 2, QImage::Format_RGB32);
    picture.fill(colour::paper);
    QCPPainter painter(&picture);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.scale(2, 2);
    paint_figure(painter, QRect({}, size).adjusted(12, 10, -12, -10));
    painter.end();
    return picture;
}

QByteArray Chart::svg(QSize size) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(size);
    generator.setViewBox(QRect({}, size));
    generator.setTitle(spec_.title.toHtmlEscaped());
    QCPPainter painter(&generator);
    painter.setMode(QCPPainter::pmNonCosmetic);
    paint_figure(painter, QRect({}, size).adjusted(12, 10, -12, -10));
    painter.end();
    return buffer.data();
}

void Chart::set_view(QWidget* view) {
    view_ = view;
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view);
    view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    view->hide();
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

QColor Chart::toned(QColor colour) const {
    colour.setAlphaF(manner_.dimmed ? 0.4F : 1);
    return colour;
}

void Chart::toggle(const QString& series) {
    if (!hidden_.removeOne(series)) {
        hidden_ << series;
    }
    present(spec_, manner_);
}

void Chart::leaveEvent(QEvent* /*event*/) {
    emit readout_changed({});
}

void Chart::paintEvent(QPaintEvent* /*event*/) {
    if (spec_.series.empty()) {
        QPainter painter(this);
        painter.setPen(colour::muted);
        painter.drawText(rect().adjusted(30, 0, -30, 0), centred_and_wrapped, spec_.why_empty);
    }
}

}  // namespace demihull::ui
