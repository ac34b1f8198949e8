#pragma once

#include <QFrame>

namespace demihull::ui {

class HeadlineTile;
struct Outcome;

/// The headline figures, and whether they are those of the design as it stands.
class HeadlineStrip : public QFrame {
public:
    HeadlineStrip();

    void present(const Outcome& outcome);

private:
    std::vector<HeadlineTile*> tiles_;
};

}  // namespace demihull::ui
