#pragma once

#include <QFrame>

class QBoxLayout;
class QLabel;
class QMenu;

namespace demihull::ui {

struct Outcome;

/// A titled card on a page, which shows one thing from an outcome.
class Panel : public QFrame {
    Q_OBJECT

public:
    /// The outcome may have no report.
    virtual void present(const Outcome& outcome) = 0;

protected:
    Panel();

    /// A `caution` is flagged beside the title.
    void set_heading(const QString& title, const QString& caution = {});
    /// Takes the place of the title while it is not empty.
    void set_readout(const QString& text);
    QBoxLayout& header() { return *header_; }
    void set_content(QWidget* content);
    /// Opens from a button in the header, and from a right click.
    QMenu* add_menu();

private:
    QBoxLayout* header_;
    QLabel* title_;
    QLabel* readout_;
    QLabel* caution_;
};

}  // namespace demihull::ui
