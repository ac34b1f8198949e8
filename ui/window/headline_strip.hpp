#pragma once

#include <QFrame>

namespace demihull::ui {

class HeadlineTile;
struct Outcome;

/// Shows the headline figures, and whether they are up to date with the design.
class HeadlineStrip : public QFrame {
public:
    HeadlineStrip();

    void present(const Outcome& outcome);

private:
    std::vector<HeadlineTile*> tiles_;
};

}  // namespace demihull::ui
