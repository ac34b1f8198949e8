#pragma once

#include <functional>

class QMenu;

// The choices of units and of theme, which are remembered.

namespace demihull::ui {

/// Call before any window is made.
void apply_preferences();

/// Adds the choices to a menu. `changed` is called once a new one is in force.
void add_preferences(QMenu& menu, const std::function<void()>& changed);

}  // namespace demihull::ui
