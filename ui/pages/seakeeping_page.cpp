#include "ui/pages/seakeeping_page.hpp"

#include <QComboBox>

#include "ui/charts/seakeeping_charts.hpp"
#include "ui/pages/entry_panel.hpp"
#include "ui/pages/fin_panel.hpp"
#include "ui/pages/layout.hpp"
#include "ui/pages/wave_panel.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

// One of an outcome's analyses, and the views of it.
struct Analysis {
    std::shared_ptr<const Results> Outcome::* results;
    Source source;

    QWidget* table(std::string_view key) const {
        return new GridPanel(
            [part = results, key](const Outcome& outcome) {
                return table_grid(*(outcome.*part), key);
            },
            source);
    }
    QWidget* figures() const {
        return new GridPanel(
            [part = results](const Outcome& outcome) {
                return figure_grid(tr("Figures"), *(outcome.*part));
            },
            source);
    }
    QWidget* notes() const {
        return ui::notes(
            [part = results](const Outcome& outcome) -> const Results& { return *(outcome.*part); },
            source);
    }
    QWidget* chart(ChartPanel::Describe describe) const {
        return curves(std::move(describe), source);
    }
};

constexpr Analysis regular{&Outcome::motions, Source::Motions};
constexpr Analysis irregular{&Outcome::seaway, Source::Seaway};
constexpr Analysis all_courses{&Outcome::operability, Source::Operability};

ChartPanel::Describe of_motion(ChartSpec (*describe)(const Outcome&, Motion), Motion motion) {
    return [=](const Outcome& outcome) { return describe(outcome, motion); };
}

QWidget* new_method_view() {
    const auto chart = [](Motion motion) {
        return curves(of_motion(motion_method_chart, motion), Source::Methods);
    };
    return across({{chart(Motion::Heave)}, {chart(Motion::Pitch)}});
}

QWidget* new_fin_view(DesignDocument& document) {
    return down({{new_fin_panel(document), 1},
                 {across({{regular.chart(of_motion(fin_effect_chart, Motion::Heave))},
                          {regular.chart(of_motion(fin_effect_chart, Motion::Pitch))},
                          {regular.chart(fin_reduction_chart)}}),
                  2}});
}

QWidget* new_operability_view() {
    auto* measure = new QComboBox;
    measure->addItems(operability_measures());
    measure->setAccessibleName(tr("Measure"));
    auto* map = new ChartPanel(
        new_course_map(),
        [measure](const Outcome& outcome) {
            return operability_chart(outcome, measure->currentIndex());
        },
        Source::Operability);
    map->add_control(measure);
    QObject::connect(measure, &QComboBox::currentIndexChanged, map, &Panel::view_changed);
    return across(
        {{map, 6}, {down({{all_courses.table("operability"), 3}, {all_courses.notes(), 2}}), 5}});
}

}  // namespace

QWidget* new_seakeeping_page(DesignDocument& document) {
    const auto in_a_sea = [](QWidget* view) { return leading_with(Group::Sea, view); };
    return one_of(
        {{"RAOs", down({{across({{regular.chart(rao_chart)}, {regular.chart(phase_chart)}}), 4},
                        {across({{regular.table("rao"), 2}, {regular.figures(), 1}}), 3}})},
         {tr("Methods"), new_method_view()},
         {tr("Fins"), new_fin_view(document)},
         {tr("See it move"),
          down({{new_wave_panel(), 3}, {regular.chart(regular_wetness_chart), 2}})},
         {tr("Irregular sea"),
          in_a_sea(across({{down({{across({{irregular.chart(wave_spectrum_chart)},
                                           {irregular.chart(angle_spectrum_chart)}}),
                                   2},
                                  {irregular.notes(), 1}}),
                            3},
                           {irregular.figures(), 2}}))},
         {tr("Along the hull"),
          in_a_sea(down(
              {{across({{irregular.chart(acceleration_chart)}, {irregular.chart(sickness_chart)}})},
               {across({{irregular.chart(wetness_chart)}, {irregular.chart(slam_chart)}})}}))},
         {tr("Points"),
          in_a_sea(down({{new EntryPanel(document, List::MotionPoints,
                                         tr("Where people are. With none, the stern, the "
                                            "deck at G and the bow are judged."))},
                         {irregular.table("points")}}))},
         {tr("Operability"), in_a_sea(new_operability_view())},
         {tr("Tank data"),
          across({{new EntryPanel(document, List::Measured, tr("Runs to compare with.")), 5},
                  {regular.chart(rao_chart), 3}})}});
}

}  // namespace demihull::ui
