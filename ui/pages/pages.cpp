#include "ui/pages/pages.hpp"

#include <QBoxLayout>

#include "ui/charts/chart_specs.hpp"
#include "ui/document/outcome.hpp"
#include "ui/pages/chart_panel.hpp"
#include "ui/pages/drawing_panels.hpp"
#include "ui/pages/grid_panel.hpp"

namespace demihull::ui {
namespace {

struct Part {
    QWidget* widget;
    int share = 1;
};

QWidget* line_up(QBoxLayout::Direction direction, const std::vector<Part>& parts) {
    auto* box = new QWidget;
    auto* layout = new QBoxLayout(direction, box);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    for (const Part& part : parts) {
        layout->addWidget(part.widget, part.share);
    }
    return box;
}

QWidget* across(const std::vector<Part>& parts) {
    return line_up(QBoxLayout::LeftToRight, parts);
}

QWidget* down(const std::vector<Part>& parts) {
    return line_up(QBoxLayout::TopToBottom, parts);
}

QWidget* curves(ChartPanel::Describe describe) {
    return new ChartPanel(new_curve_chart(), describe);
}

QWidget* motion_curves(ChartPanel::Describe describe) {
    return new ChartPanel(new_curve_chart(), describe, ChartPanel::Source::Motions);
}

QWidget* bars(ChartPanel::Describe describe) {
    return new ChartPanel(new_bar_chart(), describe);
}

QWidget* figures(const QString& title, Results Report::* results) {
    return new GridPanel(
        [=](const Outcome& outcome) { return figure_grid(title, *outcome.report.*results); });
}

QWidget* table(Results Report::* results) {
    return new GridPanel(
        [=](const Outcome& outcome) { return table_grid(*outcome.report.*results); });
}

QWidget* motion_table() {
    return new GridPanel([](const Outcome& outcome) {
        return outcome.motions ? table_grid(*outcome.motions) : Grid{};
    });
}

}  // namespace

std::vector<Page> new_pages() {
    using enum Group;
    return {
        {"Overview",
         down({{across({{new_heeled_boat_panel()}, {curves(righting_moment_chart)}})},
               {across({{bars(capsize_ratio_chart)}, {motion_curves(rao_chart)}})}}),
         {Hull, Layout, Seakeeping, Windage}},
        {"Dimensions",
         across({{new_sail_plan_panel(), 5},
                 {figures("Dimensions, after Halme", &Report::dimensions), 4}}),
         {Hull, Rig, Layout, Appendages, Powering, MassAndCost}},
        {"Hydrostatics",
         down({{across(
                   {{curves(displacement_chart)}, {curves(area_chart)}, {curves(centre_chart)}})},
               {table(&Report::hydrostatics)}}),
         {Hull, HullShape}},
        {"Stability",
         across(
             {{down({{curves(righting_lever_chart), 4},
                     {across({{new_heeled_boat_panel()}, {curves(trim_chart)}}), 3}}),
               7},
              {down({{figures("Figures", &Report::stability), 4}, {table(&Report::stability), 3}}),
               4}}),
         {LoadCase, Layout, Hull}},
        {"Capsize",
         across({{down({{bars(capsize_ratio_chart)}, {bars(couple_chart)}}), 7},
                 {figures("Figures", &Report::capsize), 4}}),
         {Windage, Layout, LoadCase}},
        {"Seakeeping",
         down({{across({{motion_curves(rao_chart)}, {motion_curves(phase_chart)}}), 4},
               {motion_table(), 3}}),
         {Seakeeping, LoadCase, Hull, Layout}},
    };
}

}  // namespace demihull::ui
