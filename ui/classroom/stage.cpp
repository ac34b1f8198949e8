#include "ui/classroom/stage.hpp"

#include <qcustomplot.h>

#include "design/keys.hpp"
#include "ui/charts/capsize_charts.hpp"
#include "ui/charts/seakeeping_charts.hpp"
#include "ui/drawings/canvas.hpp"
#include "ui/drawings/drawings.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

constexpr double roll_interval = 0.02;  // The time step of the free roll, in seconds.

QColor tone_of(std::size_t boat) {
    return boat == 0 ? colour::accent : colour::second;
}

}  // namespace

Stage::Stage() {
    setAccessibleName(tr("The boat and its curve"));
    setAccessibleDescription(tr("Left and right heel the boat. Up and down move G."));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(600, 260);
    frames_.setInterval(16);
    connect(&frames_, &QTimer::timeout, this, &Stage::advance);
}

void Stage::show_lesson(const Lesson& lesson, std::size_t load_case) {
    scene_ = lesson.scene;
    dial_ = lesson.dial;
    drag_ = nullptr;
    boats_.clear();
    for (const Design& design : lesson.designs) {
        boats_.push_back({std::make_unique<LiveDesign>(design)});
    }
    for (Boat& boat : boats_) {
        boat.design->document.select_load_case(load_case);
        connect(&boat.design->calculator, &Calculator::outcome_changed, this,
                [this, &boat] { follow_design(boat); });
    }
    to_port_ = false;
    set_heel(heels() ? 8 : 0);
    clock_.start();
    if (scene_ == Lesson::Scene::InWaves) {
        frames_.start();
    }
}

void Stage::turn_dial(double number) {
    for (Boat& boat : boats_) {
        if (dial_ && (dial_->for_all || &boat == &boats_.front())) {
            Design design = boat.design->document.design();
            set_key(design, 0, dial_->key, number);
            boat.design->document.edit(std::move(design), {});
        }
    }
}

void Stage::release() {
    for (Boat& boat : boats_) {
        boat.roll =
            boat.shown ? free_roll(boat.shown->levers, boat.shown->roller, boat.heel, roll_interval)
                       : std::vector<double>{};
        to_port_ =
            to_port_ || std::ranges::any_of(boat.roll, [](double heel) { return heel < -1; });
    }
    clock_.start();
    frames_.start();
}

void Stage::set_upright() {
    to_port_ = false;
    set_heel(0);
    for (Boat& boat : boats_) {
        raise_g(boat, 0);
    }
}

bool Stage::settled() const {
    return std::ranges::all_of(boats_, [](const Boat& boat) {
        return boat.design->calculator.settled() && !boat.lane->busy();
    });
}

QString Stage::cautions() const {
    QStringList messages;
    for (const Boat& boat : boats_) {
        if (!boat.report || !heels()) {
            continue;
        }
        for (const Warning& warning : boat.report->stability.warnings) {
            if (warning.code >= WarningCode::OutsideRange) {
                messages << words(warning.message);
            }
        }
    }
    return messages.empty() ? QString() : tr("⚠ As designed: %1").arg(messages.join(' '));
}

double Stage::magnification() const {
    return std::clamp(std::min(width() / 760.0, height() / 270.0), 1.0, 4.0);
}

void Stage::follow_design(Boat& boat) {
    if (const auto& report = boat.design->calculator.outcome().report;
        std::exchange(boat.report, report) != report) {
        demonstrate_afresh(boat);
    }
    update();
}

void Stage::demonstrate_afresh(Boat& boat) {
    if (!heels() || !boat.report || !boat.report->vessel.solid) {
        return;
    }
    boat.roll.clear();
    boat.lane->submit([this, &boat, report = boat.report,
                       rise = boat.rise_of_g](const std::stop_token& /*stop*/) -> Lane::Delivery {
        std::optional<Demonstration> made;
        QString why_not = tr("With G there the vessel goes end over end.");
        try {
            made = demonstrate(report->vessel, rise);
        } catch (const InputError& error) {
            why_not = tr("The vessel cannot be shown: %1").arg(qt(error.what()));
        }
        return [this, &boat, made, why_not] {
            boat.why_not_shown = why_not;
            boat.shown = made ? std::make_shared<const Demonstration>(*made) : nullptr;
            update();
        };
    });
}

void Stage::set_heel(double heel) {
    frames_.stop();
    for (Boat& boat : boats_) {
        boat.heel = std::clamp(heel, -180.0, 180.0);
    }
    update();
}

void Stage::raise_g(Boat& boat, double rise) {
    const double most = boat.shown ? reach_of(*boat.shown) : 0;
    boat.rise_of_g = std::clamp(rise, -most, most);
    demonstrate_afresh(boat);
}

void Stage::advance() {
    const auto frame =
        static_cast<std::size_t>(static_cast<double>(clock_.elapsed()) / 1000 / roll_interval);
    bool moving = !heels();
    for (Boat& boat : boats_) {
        boat.heel =
            boat.roll.empty() ? boat.heel : boat.roll[std::min(frame, boat.roll.size() - 1)];
        moving = moving || frame < boat.roll.size();
    }
    if (!moving) {
        frames_.stop();
    }
    update();
}

void Stage::paint_boat(QPainter& painter, const QRectF& frame, Boat& boat) {
    const Outcome& outcome = boat.design->calculator.outcome();
    const QString name = qt(boat.design->document.design().name());
    if (outcome.error) {
        paint_no_drawing(painter, frame, qt(outcome.error->what()));
    } else if (outcome.report && !outcome.report->vessel.solid) {
        paint_no_drawing(painter, frame, tr(no_shape));
    } else if (scene_ == Lesson::Scene::InWaves && outcome.wave) {
        paint_in_wave(painter, frame, *outcome.wave,
                      outcome.wave->response.wave.encounter_frequency() *
                          static_cast<double>(clock_.elapsed()) / 1000);
    } else if (scene_ == Lesson::Scene::WindOnAWave && outcome.report) {
        paint_wind_forces(painter, frame, *outcome.report, true);
    } else if (boat.shown) {
        double reach = 0;
        for (const Boat& each : boats_) {
            reach = std::max(reach, each.shown ? reach_of(*each.shown) : 0);
        }
        boat.layout = paint_section(painter, frame, *boat.shown, boat.heel, reach, name,
                                    tone_of(&boat - boats_.data()));
    } else if (outcome.report && heels() && !boat.lane->busy()) {
        paint_no_drawing(painter, frame, boat.why_not_shown);
    }
}

ChartSpec Stage::chart() const {
    if (const Outcome& outcome = boats_.front().design->calculator.outcome();
        scene_ == Lesson::Scene::InWaves) {
        ChartSpec spec =
            outcome.has(source::motions) ? fin_effect_chart(outcome, Motion::Pitch) : ChartSpec{};
        for (const Series& series : spec.series) {
            const Design& design = outcome.report->vessel.design;
            const double ratio = design.seakeeping.wavelength() / design.hull.length_waterline();
            spec.marks.push_back(
                {QString::number(series.at(ratio), 'f', 2), ratio, series.at(ratio)});
        }
        return spec;
    }
    ChartSpec both;
    for (const Boat& boat : boats_) {
        if (const Outcome& outcome = boat.design->calculator.outcome(); outcome.report) {
            ChartSpec own = ratio_by_slope_chart(outcome);
            own.series.resize(1);
            own.series.front().name = qt(outcome.report->vessel.design.name());
            own.series.insert(own.series.begin(), both.series.begin(), both.series.end());
            own.marks.insert(own.marks.begin(), both.marks.begin(), both.marks.end());
            both = own;
        }
    }
    return both;
}

// The stage magnifies the usual drawings, which makes their text large and their lines heavy.
void Stage::paintEvent(QPaintEvent* /*event*/) {
    QCPPainter painter(this);
    painter.setMode(QCPPainter::pmNonCosmetic);
    painter.scale(magnification(), magnification());
    painter.setFont(ui::font(11));
    QSizeF whole = QSizeF(size()) / magnification();
    if (const QString text = cautions(); !text.isEmpty()) {
        QRectF used;
        painter.setPen(colour::danger);
        painter.drawText(QRectF({}, whole), Qt::AlignBottom | Qt::TextWordWrap, text, &used);
        whole.setHeight(used.top() - 4);
    }
    const auto count = static_cast<double>(boats_.size());
    const double split = whole.width() * (boats_.size() > 1 ? 0.63 : 0.54);
    std::vector<TonedBoat> curves;
    for (double index = 0; Boat & boat : boats_) {
        paint_boat(painter, QRectF(index++ * split / count, 0, split / count - 6, whole.height()),
                   boat);
        if (boat.shown) {
            curves.push_back({boat.shown.get(), boat.heel, tone_of(&boat - boats_.data())});
        }
    }
    const QRectF side(split, 0, whole.width() - split, whole.height());
    if (!heels()) {
        chart_->present(chart(), {});
        chart_->paint_figure(painter, side.toRect());
    } else if (!curves.empty()) {
        const bool lists = std::ranges::any_of(boats_, [](const Boat& boat) {
            return boat.report && boat.report->stability.find("gz_max_port") != nullptr;
        });
        curve_ = paint_curves(painter, side, curves, scene_ == Lesson::Scene::WallSided,
                              to_port_ || lists || heel() < 0);
    }
}

void Stage::mousePressEvent(QMouseEvent* event) {
    const QPointF pressed = event->position() / magnification();
    drag_ = nullptr;
    if (heels() && curve_.plot.adjusted(-10, 0, 10, 20).contains(pressed)) {
        drag_ = [this, axis = curve_](QPointF point) {
            set_heel(std::clamp(axis.heel_at(point.x()), axis.first_heel, axis.last_heel));
        };
        drag_(pressed);
    }
    for (Boat& boat : boats_) {
        const SectionLayout layout = boat.layout;
        if (!boat.shown || !layout.frame.contains(pressed)) {
            continue;
        }
        if (QLineF(pressed, layout.gravity_centre).length() < 10) {
            drag_ = [=, this, &boat, start = boat.rise_of_g](QPointF point) {
                raise_g(boat, start + QPointF::dotProduct(point - pressed, layout.mastwards) /
                                          QPointF::dotProduct(layout.mastwards, layout.mastwards));
            };
        } else {
            drag_ = [this, &boat, layout, last = pressed](QPointF point) mutable {
                const double turn = QLineF(layout.pivot, point)
                                        .angleTo(QLineF(layout.pivot, std::exchange(last, point)));
                set_heel(boat.heel + std::remainder(turn, 360));
            };
        }
    }
}

void Stage::mouseMoveEvent(QMouseEvent* event) {
    if (drag_) {
        drag_(event->position() / magnification());
    }
}

void Stage::keyPressEvent(QKeyEvent* event) {
    const auto pressed = [event](Qt::Key key) { return event->key() == key ? 1 : 0; };
    if (const int turn = pressed(Qt::Key_Right) - pressed(Qt::Key_Left); turn != 0 && heels()) {
        set_heel(std::round(heel()) +
                 turn * (event->modifiers().testFlag(Qt::ShiftModifier) ? 10 : 1));
    } else if (const int rise = pressed(Qt::Key_Up) - pressed(Qt::Key_Down); rise != 0) {
        for (Boat& boat : boats_) {
            raise_g(boat, boat.rise_of_g + 0.1 * rise);
        }
    } else {
        event->ignore();
    }
}

}  // namespace demihull::ui
