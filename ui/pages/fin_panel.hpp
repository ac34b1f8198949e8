#pragma once

#include "ui/pages/panel.hpp"

namespace demihull::ui {

class DesignDocument;

/// Creates the panel with the list of fins and the "Tune fins" button. Tuning runs off the UI
/// thread, and is one undo step.
Panel* new_fin_panel(DesignDocument& document);

}  // namespace demihull::ui
