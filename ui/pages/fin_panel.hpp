#pragma once

#include "ui/pages/panel.hpp"

namespace demihull::ui {

class DesignDocument;

/// The list of fins, with "Tune fins". Tuning runs off the UI thread, and is one undo step.
Panel* new_fin_panel(DesignDocument& document);

}  // namespace demihull::ui
