#pragma once

#include <QWidget>

#include "ui/classroom/lessons.hpp"

class QLabel;
class QPushButton;

namespace demihull::ui {

class BandSlider;
class Stage;

/// The classroom window, which is meant for a projector. It works on copies and changes no design.
class Classroom : public QWidget {
    Q_OBJECT

public:
    Classroom(const Design& open, std::size_t load_case, QWidget* parent);

private:
    void show_lesson(int index);
    void show_dial(double number);

    std::vector<Lesson> lessons_;
    std::size_t load_case_;
    std::optional<Lesson::Dial> dial_;
    Stage* stage_;
    QLabel* words_;
    QLabel* dial_label_;
    BandSlider* slider_;
    std::vector<QPushButton*> heeling_buttons_;
};

}  // namespace demihull::ui
