#pragma once

#include <QFrame>

#include "ui/document/source.hpp"

class QBoxLayout;
class QLabel;
class QMenu;

namespace demihull::ui {

struct Outcome;

/// A titled card on a page, which shows one thing from an outcome.
class Panel : public QFrame {
    Q_OBJECT

public:
    /// The outcome may not have its source yet.
    virtual void present(const Outcome& outcome) = 0;

    Source source() const { return source_; }
    void set_source(Source source) { source_ = source; }
    /// Beside the title.
    void add_control(QWidget* control);

signals:
    /// It should be presented again.
    void view_changed();
    void parameter_wanted(const QString& key);

protected:
    Panel();

    bool is_ready(const Outcome& outcome) const;
    /// Whether what it shows is not of the design as it stands.
    bool is_behind(const Outcome& outcome) const;

    /// In place of a title.
    void set_hint(const QString& hint);
    /// A `caution` is flagged beside the title.
    void set_heading(const QString& title, const QString& caution = {});
    /// Takes the place of the title while it is not empty.
    void set_readout(const QString& text);
    QBoxLayout& header() { return *header_; }
    void set_content(QWidget* content);
    /// Opens from a button in the header, and from a right click.
    QMenu* add_menu();

private:
    Source source_ = source::report;
    QBoxLayout* header_;
    QLabel* title_;
    QLabel* readout_;
    QLabel* caution_;
};

}  // namespace demihull::ui
