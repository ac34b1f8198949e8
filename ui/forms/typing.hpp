#pragma once

class QWidget;

// A keyboard shortcut does not move the focus, so a field may still hold typed text when the
// shortcut acts. These functions handle that case.

namespace demihull::ui {

/// Enters whatever has been typed in the window's focused field or cell, as Enter would.
void finish_typing(QWidget& window);

/// Makes the window's Ctrl shortcuts work while a field has the focus; under X11 a field would take
/// Ctrl+D, Ctrl+E and Ctrl+U for itself. A field keeps cut, copy, paste and select-all, and it
/// keeps undo and redo while it holds a change.
void put_shortcuts_before_fields(QWidget& window);

}  // namespace demihull::ui
