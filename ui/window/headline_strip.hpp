#pragma once

#include <QFrame>

class QLabel;

namespace demihull::ui {

struct Outcome;

/// The headline figures, and whether they are those of the design as it stands.
class HeadlineStrip : public QFrame {
public:
    HeadlineStrip();

    void present(const Outcome& outcome);

private:
    std::vector<QLabel*> tiles_;
};

}  // namespace demihull::ui
