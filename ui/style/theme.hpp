#pragma once

#include <QColor>
#include <QFont>

#include "demihull/results.hpp"

// One look for the window and the sheet.

namespace demihull::ui {

enum class Theme : std::uint8_t { Light, Dark };

/// Those of the theme in force.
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

/// The colours are the light ones while it lives.
class OnPaper {
public:
    OnPaper();
    OnPaper(const OnPaper&) = delete;
    OnPaper& operator=(const OnPaper&) = delete;
    ~OnPaper();
};

/// The style sheet is off while it lives. Qt matches it anew against every widget whose ancestor
/// gets a parent, which would take most of the time of building a window.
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

/// Sized in pixels, of which the sheet has 96 to the inch.
QFont font(int pixels, QFont::Weight weight = QFont::Normal);

/// Call once the QApplication exists. Views take the colours when they are next presented.
void apply_theme(Theme theme = Theme::Light);

}  // namespace demihull::ui
