#pragma once

#include <QColor>
#include <QFont>

#include "demihull/results.hpp"

// The window and the sheet share these colours and fonts.

namespace demihull::ui {

enum class Theme : std::uint8_t { Light, Dark };

/// These variables hold the colours of the current theme.
namespace colour {
inline QColor ink;
inline QColor muted;
inline QColor faint;
inline QColor rule;
inline QColor backdrop;
inline QColor paper;
inline QColor accent;
inline QColor pale_accent;
inline QColor water;
inline QColor second;
inline QColor pale_second;
inline QColor good;
inline QColor fifth;
inline QColor band;
inline QColor caution;
inline QColor danger;
}  // namespace colour

/// Switches to the light theme's colours for as long as this object lives.
class OnPaper {
public:
    OnPaper();
    OnPaper(const OnPaper&) = delete;
    OnPaper& operator=(const OnPaper&) = delete;
    ~OnPaper();
};

/// Turns the style sheet off for as long as this object lives. Qt matches the sheet anew against
/// every widget whose ancestor gets a parent, which would take most of the time of building a
/// window.
class Unstyled {
public:
    Unstyled();
    Unstyled(const Unstyled&) = delete;
    Unstyled& operator=(const Unstyled&) = delete;
    ~Unstyled();

private:
    QString sheet_;
};

QColor with_alpha(QColor colour, double alpha);
QColor colour_of(WarningCode code);

/// Returns the program's font at a size in pixels. The sheet has 96 pixels to the inch.
QFont font(int pixels, QFont::Weight weight = QFont::Normal);

/// Applies a theme. The QApplication must already exist. Views take the colours when they are next
/// presented.
void apply_theme(Theme theme = Theme::Light);

}  // namespace demihull::ui
