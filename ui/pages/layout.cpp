#include "ui/pages/layout.hpp"

#include <QBoxLayout>
#include <QTabBar>
#include <QTabWidget>

#include "ui/document/outcome.hpp"

namespace demihull::ui {
namespace {

QWidget* line_up(QBoxLayout::Direction direction, const std::vector<Part>& parts) {
    auto* box = new QWidget;
    auto* layout = new QBoxLayout(direction, box);
    layout->setContentsMargins({});
    layout->setSpacing(8);
    box->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    for (const Part& part : parts) {
        layout->addWidget(part.widget, part.share);
    }
    return box;
}

}  // namespace

QWidget* across(const std::vector<Part>& parts) {
    return line_up(QBoxLayout::LeftToRight, parts);
}

QWidget* down(const std::vector<Part>& parts) {
    return line_up(QBoxLayout::TopToBottom, parts);
}

QWidget* one_of(const std::vector<std::pair<QString, QWidget*>>& views) {
    auto* tabs = new QTabWidget;
    tabs->tabBar()->setObjectName("views");
    for (const auto& [title, view] : views) {
        tabs->addTab(view, title);
    }
    return down({{tabs}});
}

ChartPanel* curves(ChartPanel::Describe describe, Panel::Source source) {
    return new ChartPanel(new_curve_chart(), std::move(describe), source);
}

GridPanel* figures(const QString& title, Results Report::* results,
                   const std::function<bool(const Value&)>& wanted) {
    return new GridPanel([=](const Outcome& outcome) {
        return figure_grid(title, *outcome.report.*results, wanted);
    });
}

GridPanel* table(Results Report::* results, std::string_view key) {
    return new GridPanel(
        [=](const Outcome& outcome) { return table_grid(*outcome.report.*results, key); });
}

GridPanel* table(Results Booklet::* results, std::string_view key) {
    return new GridPanel(
        [=](const Outcome& outcome) { return table_grid(*outcome.booklet.*results, key); },
        Panel::Source::Booklet);
}

}  // namespace demihull::ui
