#include "ui/window/headline_strip.hpp"

#include <QBoxLayout>
#include <QLabel>

#include "ui/document/outcome.hpp"
#include "ui/models/headlines.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

void fill(QLabel& tile, const Headline& headline, const QColor& tone) {
    const QString flag =
        headline.caution.isEmpty()
            ? ""
            : QString(" <span style='color:%1'>⚠</span>").arg(colour::caution.name());
    tile.setText(QString("<div style='font-size:11px; color:%1'>%2%3</div><div "
                         "style='font-size:16px; font-weight:500; color:%4'>%5</div>")
                     .arg(colour::muted.name(), headline.label, flag, tone.name(), headline.text));
    tile.setToolTip(headline.caution.isEmpty() ? QString() : paragraph(headline.caution));
}

void fill_status(QLabel& tile, const Outcome& outcome) {
    if (outcome.error) {
        fill(tile, {outcome.report ? "Last good results shown" : "No results", "Impossible design"},
             colour::danger);
        return;
    }
    const std::vector<Warning> warnings =
        outcome.report ? outcome.report->warnings(outcome.motions.get()) : std::vector<Warning>{};
    fill(tile,
         {"Warnings and advice", warnings.empty() ? "None" : QString::number(warnings.size())},
         warnings.empty() ? colour::ink : colour_of(warnings.front().code));
}

}  // namespace

HeadlineStrip::HeadlineStrip() {
    setProperty("card", true);
    setFixedHeight(50);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 2, 8, 2);
    // Fixed shares, so that no figure jumps sideways as it changes.
    for (const int share : {9, 13, 16, 11, 11, 9, 11, 16}) {
        auto* tile = new QLabel;
        tile->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        layout->addWidget(tile, share);
        tiles_.push_back(tile);
    }
}

void HeadlineStrip::present(const Outcome& outcome) {
    std::size_t index = 0;
    for (const Headline& headline : headlines(outcome)) {
        const QColor tone = headline.alarming ? colour::danger : colour::ink;
        fill(*tiles_.at(index++), headline, outcome.error ? colour::faint : tone);
    }
    fill_status(*tiles_.back(), outcome);
}

}  // namespace demihull::ui
