#include "ui/pages/solid_panel.hpp"

#include <QKeyEvent>
#include <QLabel>
#include <QToolButton>

#include <QBoxLayout>
#include "analyses/stability/demonstration.hpp"
#include "design/units.hpp"
#include "ui/document/outcome.hpp"
#include "ui/drawings/canvas.hpp"
#include "ui/drawings/shaded_view.hpp"
#include "ui/forms/band_slider.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

class OrbitView : public QWidget {
public:
    OrbitView() {
        setObjectName("orbit");
        setAccessibleName(tr("The vessel in three dimensions"));
        setToolTip(tr("Drag to orbit, turn the wheel to zoom, double-click to go back"));
        setFocusPolicy(Qt::StrongFocus);
        setCursor(Qt::OpenHandCursor);
    }

    void show_afloat(std::shared_ptr<const Solid> solid, const std::optional<Flotation>& floating,
                     bool dimmed) {
        solid_ = std::move(solid);
        floating_ = floating;
        dimmed_ = dimmed;
        update();
    }

protected:
    // The picture is drawn at twice the resolution while it is still, to smooth its edges.
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        if (!solid_ || !floating_) {
            paint_no_drawing(
                painter, rect(),
                solid_ ? tr("At this heel the vessel has no stable trim.") : tr(no_shape));
            return;
        }
        painter.setOpacity(dimmed_ ? 0.4 : 1);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(rect(),
                          shaded_view(*solid_, *floating_, viewpoint_, size() * (grip_ ? 1 : 2)));
    }

    void mousePressEvent(QMouseEvent* event) override { grip_ = event->position(); }
    void mouseMoveEvent(QMouseEvent* event) override {
        orbit((event->position() - grip_.value_or(event->position())) * 0.4);
        grip_ = event->position();
    }
    void mouseReleaseEvent(QMouseEvent* /*event*/) override {
        grip_.reset();
        update();
    }
    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { viewpoint_ = {}; }
    void wheelEvent(QWheelEvent* event) override {
        viewpoint_.zoom =
            std::clamp(viewpoint_.zoom * std::pow(1.15, event->angleDelta().y() / 120.0), 0.4, 8.0);
        update();
    }
    void keyPressEvent(QKeyEvent* event) override {
        const auto pressed = [event](Qt::Key key) { return event->key() == key ? 10 : 0; };
        const QPoint turn(pressed(Qt::Key_Right) - pressed(Qt::Key_Left),
                          pressed(Qt::Key_Down) - pressed(Qt::Key_Up));
        event->setAccepted(!turn.isNull());
        orbit(turn);
    }

private:
    void orbit(QPointF turn) {
        viewpoint_.bearing += turn.x();
        viewpoint_.elevation = std::clamp(viewpoint_.elevation + turn.y(), -90.0, 90.0);
        update();
    }

    std::shared_ptr<const Solid> solid_;
    std::optional<Flotation> floating_;
    Viewpoint viewpoint_;
    std::optional<QPointF> grip_;
    bool dimmed_ = false;
};

class SolidPanel : public Panel {
public:
    SolidPanel()
        : view_(new OrbitView),
          heel_slider_(add_slider(tr("Heel"), heel_)),
          trim_slider_(add_slider(tr("Trim"), trim_)),
          at_rest_(new QToolButton) {
        set_content(view_);
        at_rest_->setObjectName("release");
        at_rest_->setText(tr("at rest"));
        at_rest_->setToolTip(tr("Let the vessel find its own heel and trim"));
        header().addWidget(at_rest_);
        connect(at_rest_, &QToolButton::clicked, this, [this] {
            heel_ = trim_ = std::nullopt;
            emit view_changed();
        });
    }

    void present(const Outcome& outcome) override {
        const Report* report = outcome.report.get();
        std::optional<Flotation> floating;
        QString why_not = tr("Afloat");
        const double resting = report == nullptr ? 0 : report->curve->equilibrium_heel();
        const double heel = heel_.value_or(std::isnan(resting) ? 180 : resting);
        if (report != nullptr && report->vessel.solid) {
            why_not = tr("No stable trim at this heel");
            try {
                floating = float_at(report->vessel, *report->curve->exact, heel, trim_);
            } catch (const InputError& error) {
                why_not = tr("The vessel cannot be shown: %1").arg(qt(error.what()));
            }
        }
        const double trim = floating ? degrees(floating->trim) : 0;
        set_heading(!floating ? why_not
                              : tr("Heel %1, trim %2 (%3), GZ %4")
                                    .arg(qt(format_quantity(heel, Quantity::Angle)),
                                         qt(format_quantity(trim, Quantity::Angle)),
                                         trim_ ? tr("held") : tr("free"),
                                         qt(format_quantity(
                                             floating->righting_lever(report->vessel.loading),
                                             Quantity::Length))));
        heel_slider_->show_number(heel, {-180, 180}, {}, !heel_);
        trim_slider_->show_number(trim, {-30, 30}, {}, !trim_);
        at_rest_->setEnabled(heel_ || trim_);
        view_->show_afloat(report == nullptr ? nullptr : report->vessel.solid, floating,
                           is_behind(outcome));
    }

private:
    BandSlider* add_slider(const QString& name, std::optional<double>& angle) {
        auto* slider = new BandSlider;
        slider->setAccessibleName(name);
        slider->setFixedWidth(150);
        header().addWidget(new QLabel(name));
        header().addWidget(slider);
        connect(slider, &BandSlider::number_chosen, this, [this, &angle](double number) {
            angle = number;
            emit view_changed();
        });
        return slider;
    }

    std::optional<double> heel_;
    std::optional<double> trim_;
    OrbitView* view_;
    BandSlider* heel_slider_;
    BandSlider* trim_slider_;
    QToolButton* at_rest_;
};

}  // namespace

Panel* new_solid_panel() {
    return new SolidPanel;
}

}  // namespace demihull::ui
