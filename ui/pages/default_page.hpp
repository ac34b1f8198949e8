#pragma once

class QWidget;

namespace demihull {
struct Analysis;
}

namespace demihull::ui {

/// Returns the page of an analysis that has none made by hand: its figures, tables and notes.
QWidget* new_default_page(const Analysis& analysis);

}  // namespace demihull::ui
