#pragma once

#include <QColor>
#include <QFont>

#include "demihull/results.hpp"

// One look for the window and the sheet.

namespace demihull::ui {

namespace colour {
inline constexpr QColor ink{0x1c, 0x27, 0x33};
inline constexpr QColor muted{0x66, 0x73, 0x82};
inline constexpr QColor faint{0xaa, 0xb4, 0xbf};
inline constexpr QColor rule{0xdc, 0xe1, 0xe7};
inline constexpr QColor backdrop{0xf1, 0xf3, 0xf6};
inline constexpr QColor paper{0xff, 0xff, 0xff};
inline constexpr QColor accent{0x14, 0x5d, 0xa0};
inline constexpr QColor pale_accent{0x9d, 0xc3, 0xe6};
inline constexpr QColor water{0xdd, 0xed, 0xf8};
inline constexpr QColor second{0xd1, 0x5f, 0x0e};
inline constexpr QColor pale_second{0xf2, 0xc2, 0x9b};
inline constexpr QColor good{0x1d, 0x7f, 0x5b};
inline constexpr QColor fifth{0x8a, 0x4f, 0xb0};
inline constexpr QColor band{0xa9, 0xdc, 0xc3};
inline constexpr QColor caution{0xa3, 0x62, 0x00};
inline constexpr QColor danger{0xc0, 0x28, 0x28};
}  // namespace colour

QColor colour_of(WarningCode code);

/// Sized in pixels, of which the sheet has 96 to the inch.
QFont font(int pixels, QFont::Weight weight = QFont::Normal);

/// Call once the QApplication exists.
void apply_theme();

}  // namespace demihull::ui
