#pragma once

#include <QString>
#include <vector>

#include "ui/pages/chart_panel.hpp"
#include "ui/pages/grid_panel.hpp"

// What pages are put together from. Each returns a widget for the caller to give a parent.

namespace demihull {
struct Report;
struct Booklet;
}  // namespace demihull

namespace demihull::ui {

struct Part {
    QWidget* widget;
    int share = 1;
};

QWidget* across(const std::vector<Part>& parts);
QWidget* down(const std::vector<Part>& parts);
/// One at a time, under small tabs.
QWidget* one_of(const std::vector<std::pair<QString, QWidget*>>& views);

ChartPanel* curves(ChartPanel::Describe describe, Panel::Source source = Panel::Source::Report);
GridPanel* figures(const QString& title, Results Report::* results,
                   const std::function<bool(const Value&)>& wanted = {});
GridPanel* table(Results Report::* results, std::string_view key);
GridPanel* table(Results Booklet::* results, std::string_view key);

}  // namespace demihull::ui
