#pragma once

class QWidget;

namespace demihull::ui {

class DesignDocument;

QWidget* new_seakeeping_page(DesignDocument& document);

}  // namespace demihull::ui
