#pragma once

class QWidget;

namespace demihull::ui {

QWidget* new_capsize_page();

}  // namespace demihull::ui
