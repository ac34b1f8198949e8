#include "ui/pages/wave_panel.hpp"

#include <QElapsedTimer>
#include <QEvent>
#include <QPainter>
#include <QTimer>
#include <QToolButton>

#include "design/units.hpp"
#include "ui/document/outcome.hpp"
#include "ui/drawings/canvas.hpp"
#include "ui/drawings/drawings.hpp"
#include "ui/forms/band_slider.hpp"
#include "ui/models/grid.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

// The animation is slowed to this frequency, in rad/s, so that the eye can follow a small model.
constexpr double fastest_shown = 3.5;

class WavePanel : public Panel {
public:
    WavePanel() : picture_(new QWidget), slider_(new BandSlider), pause_(new QToolButton) {
        set_source(source::wave);
        set_content(picture_);
        picture_->setObjectName("wave");
        picture_->installEventFilter(this);
        slider_->setAccessibleName(tr("Phase"));
        slider_->setToolTip(tr("Step through one wave"));
        slider_->setFixedWidth(130);
        pause_->setObjectName("release");
        pause_->setText(tr("Pause"));
        pause_->setCheckable(true);
        add_control(slider_);
        add_control(pause_);
        frames_.setInterval(30);
        connect(&frames_, &QTimer::timeout, this, &WavePanel::advance);
        connect(pause_, &QToolButton::toggled, this,
                [this](bool paused) { pause_->setText(paused ? tr("Play") : tr("Pause")); });
        connect(slider_, &BandSlider::number_chosen, this, [this](double phase) {
            pause_->setChecked(true);
            show_phase(phase);
        });
    }

    void present(const Outcome& outcome) override {
        view_ = outcome.wave;
        dimmed_ = is_behind(outcome);
        const Results* motions = outcome.motions();
        const QString caution = motions == nullptr ? "" : caution_of(*motions);
        why_empty_ = motions == nullptr ? "" : why_not_applicable(*motions) + ' ' + caution;
        const double frequency = view_ ? std::abs(view_->response.wave.encounter_frequency()) : 0;
        set_heading(!view_ ? tr("In a regular wave")
                           : tr("In a wave %1 long and %2 high, met every %3%4")
                                 .arg(qt(format_brief(2 * pi / view_->response.wave.wave_number,
                                                      Quantity::Length)),
                                      qt(format_brief(2 * view_->amplitude, Quantity::Length)),
                                      qt(format_quantity(2 * pi / frequency, Quantity::Time)),
                                      frequency > fastest_shown ? tr(" (slowed)") : ""),
                    caution);
        picture_->update();
    }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        clock_.start();
        frames_.start();
    }
    void hideEvent(QHideEvent* /*event*/) override { frames_.stop(); }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::Paint) {
            return false;
        }
        QPainter painter(picture_);
        painter.setOpacity(dimmed_ ? 0.4 : 1);
        const QRectF frame = picture_->rect().adjusted(0, 0, -4, -4);
        if (view_) {
            paint_in_wave(painter, frame, *view_, radians(phase_));
        } else {
            paint_no_drawing(painter, frame, why_empty_);
        }
        return true;
    }

private:
    void advance() {
        const double seconds = static_cast<double>(clock_.restart()) / 1000;
        if (view_ && !pause_->isChecked()) {
            const double frequency = std::clamp(view_->response.wave.encounter_frequency(),
                                                -fastest_shown, fastest_shown);
            show_phase(180 + std::remainder(phase_ + degrees(frequency * seconds) - 180, 360));
        }
    }

    void show_phase(double phase) {
        phase_ = phase;
        slider_->show_number(phase, {0, 360}, {}, !pause_->isChecked());
        picture_->update();
    }

    QWidget* picture_;
    BandSlider* slider_;
    QToolButton* pause_;
    QTimer frames_;
    QElapsedTimer clock_;
    std::shared_ptr<const WaveView> view_;
    QString why_empty_;
    bool dimmed_ = false;
    double phase_ = 0;  // The phase of encounter, in degrees.
};

}  // namespace

Panel* new_wave_panel() {
    return new WavePanel;
}

}  // namespace demihull::ui
