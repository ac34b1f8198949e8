#pragma once

#include <cstdint>

#include "ui/charts/chart.hpp"
#include "ui/pages/panel.hpp"

namespace demihull::ui {

/// A live chart, which can be copied or saved.
class ChartPanel : public Panel {
public:
    using Describe = ChartSpec (*)(const Outcome&);
    enum class Source : std::uint8_t { Report, Motions };

    ChartPanel(Chart* chart, Describe describe, Source source = Source::Report);

    void present(const Outcome& outcome) override;

private:
    void save_as(const QString& suffix, const std::function<QByteArray()>& contents);

    Chart* chart_;
    Describe describe_;
    Source source_;
};

}  // namespace demihull::ui
