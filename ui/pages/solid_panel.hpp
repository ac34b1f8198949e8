#pragma once

#include "ui/pages/panel.hpp"

namespace demihull::ui {

/// Creates a panel that shows the vessel in three dimensions, afloat at a chosen heel and trim. A
/// drag or the arrow keys orbit it.
Panel* new_solid_panel();

}  // namespace demihull::ui
