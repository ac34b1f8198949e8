#pragma once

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
};

/// The few figures that stand above every page and at the top of the sheet; always as many.
std::vector<Headline> headlines(const Outcome& outcome);

}  // namespace demihull::ui
