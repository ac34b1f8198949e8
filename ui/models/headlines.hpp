#pragma once

#include <QColor>
#include <QString>
#include <vector>
#include "demihull/quantity.hpp"

namespace demihull::ui {

struct Outcome;

struct Headline {
    QString label;
    QString text;  ///< a dash where there is no result
    bool alarming = false;
    QString caution{};
    double number = 0;  ///< what the text shows, for a comparison
    Quantity quantity = Quantity::Plain;
    QString needs{};  ///< a sentence that names the missing inputs, if the figure waits for any

    /// Returns the colour of the text: red for a danger, and blue while an input is needed.
    QColor tone() const;
};

/// Returns how many of the criteria are met, as "3 of 4". The outcome must have a report.
QString criteria_count(const Outcome& outcome);

/// The few figures that stand above every page and at the top of the sheet; always as many.
std::vector<Headline> headlines(const Outcome& outcome);

}  // namespace demihull::ui
