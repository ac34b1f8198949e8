#include "ui/forms/band_slider.hpp"

#include <QMouseEvent>
#include <QPainter>

#include "numerics/solvers.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

constexpr double handle_radius = 6;
constexpr double end_margin = 9;
constexpr double most_steps = 400;

}  // namespace

BandSlider::BandSlider(QWidget* parent) : QAbstractSlider(parent) {
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setMinimumWidth(60);
    connect(this, &QAbstractSlider::valueChanged, this,
            [this](int steps) { emit number_chosen(steps * step_); });
}

void BandSlider::show_number(double number, Range span, std::optional<Range> band, bool dimmed) {
    band_ = band;
    dimmed_ = dimmed;
    // An automatic value may be NaN or infinite.
    number = std::isfinite(number) ? number : span.high;
    span = {std::min(span.low, number), std::max(span.high, number)};
    if (!isSliderDown() && span.high > span.low) {
        const QSignalBlocker quiet(this);
        step_ = round_step((span.high - span.low) / most_steps);
        setRange(qCeil(span.low / step_ - 1e-6), qFloor(span.high / step_ + 1e-6));
        setValue(qRound(number / step_));
    }
    update();
}

double BandSlider::x_of(double number) const {
    const double share = (number / step_ - minimum()) / std::max(maximum() - minimum(), 1);
    return std::lerp(end_margin, width() - end_margin, std::clamp(share, 0.0, 1.0));
}

void BandSlider::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double y = height() / 2.0;
    painter.setPen(QPen(colour::rule, 3, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(QLineF(end_margin, y, width() - end_margin, y));
    if (!isEnabled()) {
        return;
    }
    painter.setPen(Qt::NoPen);
    if (band_) {
        painter.setBrush(colour::band);
        painter.drawRoundedRect(
            QRectF(QPointF(x_of(band_->low), y - 4), QPointF(x_of(band_->high), y + 4)), 2, 2);
    }
    const double number = value() * step_;
    const QPointF centre(x_of(number), y);
    if (hasFocus()) {
        painter.setBrush(colour::pale_accent);
        painter.drawEllipse(centre, end_margin, end_margin);
    }
    const bool outside =
        band_ && !Range{band_->low - step_ / 2, band_->high + step_ / 2}.contains(number);
    const QColor tone = outside ? colour::second : colour::accent;
    painter.setPen(QPen(tone, 1.5));
    painter.setBrush(dimmed_ ? colour::paper : tone);
    painter.drawEllipse(centre, handle_radius - 1, handle_radius - 1);
}

void BandSlider::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        event->ignore();
        return;
    }
    const double offset = event->position().x() - x_of(value() * step_);
    grip_ = std::abs(offset) <= end_margin ? offset : 0;
    setSliderDown(true);
    follow(*event);
}

void BandSlider::mouseMoveEvent(QMouseEvent* event) {
    follow(*event);
}

void BandSlider::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        grip_.reset();
        setSliderDown(false);
    }
}

void BandSlider::follow(const QMouseEvent& event) {
    if (grip_) {
        const double share =
            (event.position().x() - *grip_ - end_margin) / (width() - 2 * end_margin);
        setValue(qRound(std::lerp(1.0 * minimum(), 1.0 * maximum(), share)));
    }
}

void BandSlider::keyPressEvent(QKeyEvent* event) {
    if (event->key() >= Qt::Key_Home && event->key() <= Qt::Key_PageDown) {
        setSliderDown(true);
    }
    QAbstractSlider::keyPressEvent(event);
}

void BandSlider::keyReleaseEvent(QKeyEvent* event) {
    if (!event->isAutoRepeat() && !grip_) {
        setSliderDown(false);
    }
}

void BandSlider::focusOutEvent(QFocusEvent* event) {
    grip_.reset();
    setSliderDown(false);
    QAbstractSlider::focusOutEvent(event);
}

void BandSlider::wheelEvent(QWheelEvent* event) {
    if (hasFocus()) {
        QAbstractSlider::wheelEvent(event);
    } else {
        event->ignore();
    }
}

}  // namespace demihull::ui
