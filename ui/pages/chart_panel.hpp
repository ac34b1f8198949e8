#pragma once

#include "ui/charts/chart.hpp"
#include "ui/document/outcome.hpp"
#include "ui/pages/panel.hpp"

namespace demihull::ui {

/// A live chart, which can be copied or saved.
class ChartPanel : public Panel {
public:
    /// This function is called only with an outcome that has the panel's source.
    using Describe = std::function<ChartSpec(const Outcome&)>;

    ChartPanel(Chart* chart, Describe describe, Source source = source::report);

    void present(const Outcome& outcome) override;
    /// Turns off the comparison with the baseline, for a chart that is not made from the outcome.
    void ignore_baseline() { compares_ = false; }

private:
    void save_as(const QString& suffix, const std::function<QByteArray()>& contents);

    Chart* chart_;
    Describe describe_;
    bool compares_ = true;
};

}  // namespace demihull::ui
