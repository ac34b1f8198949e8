#include "ui/classroom/classroom.hpp"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>

#include "design/keys.hpp"
#include "design/units.hpp"
#include "ui/classroom/stage.hpp"
#include "ui/forms/band_slider.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"
#include "vessel/resolver.hpp"

namespace demihull::ui {

Classroom::Classroom(const Design& open, std::size_t load_case, QWidget* parent)
    : QWidget(parent, Qt::Window),
      lessons_(lessons(open)),
      load_case_(load_case),
      stage_(new Stage),
      words_(new QLabel),
      dial_label_(new QLabel),
      slider_(new BandSlider) {
    setObjectName("classroom");
    setWindowTitle(tr("Demihull classroom"));
    setAttribute(Qt::WA_StyledBackground);
    auto* choice = new QComboBox;
    choice->setAccessibleName(tr("Lesson"));
    for (const Lesson& lesson : lessons_) {
        choice->addItem(lesson.title);
    }
    slider_->setFixedWidth(220);
    auto* top = new QHBoxLayout;
    top->addWidget(choice);
    top->addStretch();
    top->addWidget(dial_label_);
    top->addWidget(slider_);
    const auto add_button = [&](const QString& text, const QKeySequence& keys,
                                const std::function<void()>& action) {
        auto* button = new QPushButton(text);
        button->setShortcut(keys);
        button->setToolTip(keys.toString());
        button->setFocusPolicy(Qt::TabFocus);
        top->addWidget(button);
        connect(button, &QPushButton::clicked, this, action);
        return button;
    };
    heeling_buttons_ = {add_button(tr("Release"), Qt::Key_Space, [this] { stage_->release(); }),
                        add_button(tr("Upright"), Qt::Key_Home, [this] { stage_->set_upright(); })};
    add_button(tr("Close"), Qt::Key_Escape, [this] { close(); });
    for (const auto& [key, step] : {std::pair{Qt::Key_PageUp, -1}, {Qt::Key_PageDown, 1}}) {
        connect(new QShortcut(key, this), &QShortcut::activated, choice, [choice, by = step] {
            choice->setCurrentIndex(
                std::clamp(choice->currentIndex() + by, 0, choice->count() - 1));
        });
    }
    words_->setWordWrap(true);
    words_->setAlignment(Qt::AlignTop);
    words_->setFixedHeight(112);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 12, 18, 8);
    layout->setSpacing(12);
    layout->addLayout(top);
    layout->addWidget(stage_, 1);
    layout->addWidget(words_);
    connect(choice, &QComboBox::currentIndexChanged, this, &Classroom::show_lesson);
    connect(slider_, &BandSlider::number_chosen, this, [this](double shown) {
        if (dial_) {
            const double number =
                std::clamp(shown * display_unit(parameter_of_key(dial_->key).quantity).size,
                           dial_->span.low, dial_->span.high);
            stage_->turn_dial(number);
            show_dial(number);
        }
    });
    show_lesson(0);
}

void Classroom::show_lesson(int index) {
    const Lesson& lesson = lessons_.at(index);
    stage_->show_lesson(lesson, index == 0 ? load_case_ : 0);
    words_->setText(tr("%1<br><b style='color:%2'>Try:</b> %3")
                        .arg(lesson.paragraph.toHtmlEscaped(), colour::accent.name(),
                             lesson.to_try.toHtmlEscaped()));
    dial_ = lesson.dial;
    dial_label_->setVisible(dial_.has_value());
    slider_->setVisible(dial_.has_value());
    if (dial_) {
        slider_->setAccessibleName(dial_->label);
        show_dial(std::get<double>(
            value_of_key(Resolver().resolve(lesson.designs.front(), 0).design, 0, dial_->key)));
    }
    for (QPushButton* button : heeling_buttons_) {
        button->setVisible(lesson.scene == Lesson::Scene::Heeling ||
                           lesson.scene == Lesson::Scene::WallSided);
    }
    stage_->setFocus();
}

void Classroom::show_dial(double number) {
    if (dial_) {
        const Quantity quantity = parameter_of_key(dial_->key).quantity;
        const double unit = display_unit(quantity).size;
        dial_label_->setText(dial_->label + ' ' + qt(format_brief(number, quantity)));
        slider_->show_number(number / unit, {dial_->span.low / unit, dial_->span.high / unit});
    }
}

}  // namespace demihull::ui
