#pragma once

#include <QColor>
#include <QString>
#include <vector>
#include "demihull/quantity.hpp"

namespace demihull::ui {

struct Outcome;

struct Headline {
    QString label;
    QString text;  ///< The text is a dash if there is no result.
    bool alarming = false;
    QString caution{};
    double number = 0;  ///< The number behind the text, which is used for comparison.
    Quantity quantity = Quantity::Plain;
    QString needs{};  ///< A sentence that names the figure's missing inputs, if there are any.

    /// Returns the colour of the text: red for a danger, and blue while an input is needed.
    QColor tone() const;
};

/// Returns how many of the criteria are met, as "3 of 4". The outcome must have a report.
QString criteria_count(const Outcome& outcome);

/// Returns the figures that stand above every page and at the top of the sheet. Their number is
/// always the same.
std::vector<Headline> headlines(const Outcome& outcome);

}  // namespace demihull::ui
