#include "ui/charts/chart.hpp"

#include <qcustomplot.h>

#include <QBuffer>
#include <QSvgGenerator>

#include "demihull/error.hpp"
#include "ui/charts/sweep_layers.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

constexpr int title_height = 20;
constexpr int centred_and_wrapped = Qt::AlignCenter | Qt::TextWordWrap;

QPen dashed(const QColor& colour) {
    QPen pen(colour, 1.25);
    pen.setDashPattern({3, 3});
    return pen;
}

}  // namespace

void Chart::present(ChartSpec spec, Manner manner) {
    if (spec == spec_ && manner == manner_ && ink_ == colour::ink) {
        return;
    }
    const bool was_empty = spec_.series.empty();
    spec_ = std::move(spec);
    manner_ = manner;
    ink_ = colour::ink;
    show_spec(was_empty);
}

void Chart::show_spec(bool was_empty) {
    const Range fitted = fitted_range();
    if (!manner_.steady || was_empty) {
        y_range_ = fitted;
    } else {
        // The range grows in one large step, so that the next few edits visibly move the curve.
        const double slack = 0.1 * (fitted.high - fitted.low);
        y_range_.low = fitted.low + slack < y_range_.low ? fitted.low - 2 * slack : y_range_.low;
        y_range_.high =
            fitted.high - slack > y_range_.high ? fitted.high + 2 * slack : y_range_.high;
    }
    setAccessibleName(spec_.title);
    make_room_for_legend();
    view_->setHidden(spec_.series.empty());
    // The chart is empty between two designs, so the zoom is reset then.
    if (spec_.series.empty()) {
        reset_zoom();
    } else {
        redraw();
    }
    update();
}

// Returns the range of y that holds the data, with room beyond it for labels.
Range Chart::fitted_range() const {
    const double start = spec_.from_zero ? 0 : no_value;
    Range span = spec_.least_y_range.value_or(Range{start, start});
    const auto include = [&span](double y) {
        span = {std::fmin(span.low, y), std::fmax(span.high, y)};
    };
    for (const Level& level : spec_.levels) {
        include(level.y);
    }
    std::vector<Series> all =
        is_hidden(spec_.baseline_name()) ? std::vector<Series>{} : spec_.baseline;
    all.insert(all.end(), spec_.series.begin(), spec_.series.end());
    for (const Series& series : all) {
        for (std::size_t i = 0; i < series.y.size() && !is_hidden(series.name); ++i) {
            const bool counts = series.look != Series::Look::Overlay;
            if (series.x.empty() || (counts && spec_.x_range.contains(series.x[i]))) {
                include(series.y[i]);
            }
        }
    }
    if (std::isnan(span.low)) {
        return {0, 1};
    }
    if (span.high - span.low < 1e-4) {
        return {span.low - 1, span.low + 1};
    }
    const double room = (spec_.categories.empty() ? 0.16 : 0.22) * (span.high - span.low);
    return {std::abs(span.low) < 1e-6 * room ? 0 : span.low - room, span.high + room};
}

std::vector<Legend::Entry> Chart::legend_entries() const {
    std::vector<Legend::Entry> entries;
    entries.reserve(spec_.series.size() + spec_.levels.size() + 1);
    for (std::size_t index = 0; index < spec_.series.size() && spec_.rows.empty(); ++index) {
        entries.push_back(style_of(index));
    }
    std::ranges::copy(sweep_legend(spec_), std::back_inserter(entries));
    if (!spec_.baseline.empty()) {
        entries.push_back({spec_.baseline_name(), dashed(colour::muted)});
    }
    for (std::size_t index = 0; index < spec_.levels.size(); ++index) {
        entries.push_back({spec_.levels[index].name, level_pen(index)});
    }
    const auto outlasts = [](const Series& series) {
        return series.valid && series.x.back() > series.valid->high;
    };
    if (std::ranges::any_of(spec_.series, outlasts)) {
        entries.push_back({tr("Past its limit"), beyond_limit(colour::ink)});
    }
    for (Legend::Entry& entry : entries) {
        entry.hidden = is_hidden(entry.name);
    }
    return entries;
}

Legend Chart::legend(int width) const {
    return {legend_entries(), 1.0 * width};
}

void Chart::make_room_for_legend() {
    layout()->setContentsMargins(0, legend(width()).height(), 0, 0);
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
        const Legend key = legend(plot.width());
        key.paint(painter);
        painter.translate(0, key.height());
        paint_plot(painter, plot.size() - QSize(0, key.height()));
    }
    painter.restore();
}

void Chart::paint_on_paper(QCPPainter& painter, QSize size) {
    const auto restyle = [this] {
        if (!spec_.series.empty()) {
            redraw();
        }
    };
    {
        const OnPaper paper;
        restyle();
        paint_figure(painter, QRect({}, size).adjusted(12, 10, -12, -10));
    }
    restyle();
}

QImage Chart::image(QSize size) {
    QImage picture(size * 2, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QCPPainter painter(&picture);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.scale(2, 2);
    paint_on_paper(painter, size);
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
    paint_on_paper(painter, size);
    if (!painter.end()) {
        throw InputError("the chart could not be drawn as SVG");
    }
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

// Five colours and four dash patterns give twenty different pens.
QPen Chart::curve_pen(std::size_t turn, double width) const {
    const std::array<QColor, 5> colours = {colour::accent, colour::second, colour::good,
                                           colour::ink, colour::fifth};
    constexpr std::array<Qt::PenStyle, 4> dashes = {Qt::SolidLine, Qt::DashLine, Qt::DashDotLine,
                                                    Qt::DashDotDotLine};
    return {toned(colours[turn % colours.size()]), width, dashes[turn % dashes.size()]};
}

QPen Chart::baseline_pen(std::size_t index) const {
    const auto same = std::ranges::find(spec_.series, spec_.baseline[index].name, &Series::name);
    const Legend::Entry own = style_of(same == spec_.series.end()
                                           ? std::min(index, spec_.series.size() - 1)
                                           : static_cast<std::size_t>(same - spec_.series.begin()));
    return is_hidden(own.name) || is_hidden(spec_.baseline_name())
               ? QPen(Qt::NoPen)
               : dashed(own.pen.style() == Qt::NoPen ? toned(colour::ink) : own.pen.color());
}

QPen Chart::level_pen(std::size_t index) const {
    return {toned(colour::danger), 1.5, index % 2 == 0 ? Qt::DotLine : Qt::DashLine};
}

QPen Chart::beyond_limit(QColor colour) {
    colour.setAlphaF(colour.alphaF() * 0.6F);
    return {colour, 1, Qt::DotLine};
}

double Chart::zoomed_by(double zoom, const QWheelEvent& event) {
    return std::clamp(zoom * std::pow(0.85, event.angleDelta().y() / 120.0), 0.01, 10.0);
}

QColor Chart::toned(QColor colour) const {
    colour.setAlphaF(manner_.dimmed ? 0.4F : 1);
    return colour;
}

void Chart::toggle(const QString& series) {
    if (!hidden_.removeOne(series)) {
        hidden_ << series;
    }
    show_spec(false);
}

void Chart::mousePressEvent(QMouseEvent* event) {
    const QString series = legend(width()).name_at(event->position());
    if (event->button() == Qt::LeftButton && !series.isEmpty()) {
        toggle(series);
    }
}

void Chart::resizeEvent(QResizeEvent* /*event*/) {
    make_room_for_legend();
}

void Chart::leaveEvent(QEvent* /*event*/) {
    emit readout_changed({});
}

void Chart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    legend(width()).paint(painter);
    if (spec_.series.empty()) {
        painter.setPen(colour::muted);
        painter.drawText(rect().adjusted(30, 0, -30, 0), centred_and_wrapped, spec_.why_empty);
    }
}

}  // namespace demihull::ui
