#include "ui/window/headline_strip.hpp"

#include <QBoxLayout>
#include <QLabel>

#include <QRegularExpression>
#include "ui/document/outcome.hpp"
#include "ui/models/grid.hpp"
#include "ui/models/headlines.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

void fill(QLabel& tile, const Headline& headline, const QColor& tone, const QString& change = {}) {
    const QString flag =
        headline.caution.isEmpty()
            ? ""
            : QString(" <span style='color:%1'>⚠</span>").arg(colour::caution.name());
    tile.setText(QString("<div style='font-size:11px; color:%1'>%2%3</div><div "
                         "style='font-size:16px; font-weight:500; color:%4'>%5</div>")
                     .arg(colour::muted.name(), headline.label, flag, tone.name(), headline.text) +
                 (change.isEmpty() ? ""
                                   : QString("<div style='font-size:11px; color:%1'>%2</div>")
                                         .arg(colour::accent.name(), change)));
    tile.setToolTip(headline.caution.isEmpty() ? QString() : paragraph(headline.caution));
}

void fill_status(QLabel& tile, const Outcome& outcome) {
    if (outcome.error) {
        fill(tile,
             {outcome.report ? tr("Last good results shown") : tr("No results"),
              tr("Impossible design")},
             colour::danger);
        return;
    }
    const std::vector<Warning> warnings =
        outcome.report ? outcome.report->warnings(outcome.motions.get()) : std::vector<Warning>{};
    fill(tile,
         {tr("Warnings and advice"),
          warnings.empty() ? tr("None") : QString::number(warnings.size())},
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
        tile->setAlignment(Qt::AlignTop);
        tile->setContentsMargins(0, 5, 0, 0);
        layout->addWidget(tile, share);
        tiles_.push_back(tile);
    }
}

void HeadlineStrip::present(const Outcome& outcome) {
    const std::vector<Headline> before = outcome.baseline && outcome.baseline->report
                                             ? headlines(*outcome.baseline)
                                             : std::vector<Headline>{};
    setFixedHeight(outcome.baseline ? 64 : 50);
    std::size_t index = 0;
    for (const Headline& headline : headlines(outcome)) {
        const QColor tone = headline.alarming ? colour::danger : colour::ink;
        QString change;
        if (!before.empty()) {
            change = difference_text(headline.number, before[index].number, headline.quantity);
            change = change.isEmpty() ? tr("as the baseline")
                                      : change.remove(QRegularExpression(R"(\.0+$)"));
        }
        fill(*tiles_.at(index++), headline, outcome.error ? colour::faint : tone, change);
    }
    fill_status(*tiles_.back(), outcome);
}

}  // namespace demihull::ui
