#pragma once

#include <functional>

class QMenu;

// These functions handle the choices of units and theme, which are remembered between runs.

namespace demihull::ui {

/// Applies the remembered choices. Call it before any window is made.
void apply_preferences();

/// Adds the choices to a menu. `changed` is called once a new one is in force.
void add_preferences(QMenu& menu, const std::function<void()>& changed);

}  // namespace demihull::ui
