#pragma once

#include "ui/pages/panel.hpp"

namespace demihull::ui {

/// Creates a panel that shows the boat moving in the design's regular wave. It plays while it is in
/// view.
Panel* new_wave_panel();

}  // namespace demihull::ui
