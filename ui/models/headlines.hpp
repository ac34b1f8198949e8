#pragma once

#include <QString>
#include <vector>

namespace demihull::ui {

struct Outcome;

struct Headline {
    QString label;
    QString text;  ///< a dash where there is no result
    bool alarming = false;
    QString caution{};
};

/// The few figures that stand above every page and at the top of the sheet; always as many.
std::vector<Headline> headlines(const Outcome& outcome);

}  // namespace demihull::ui
