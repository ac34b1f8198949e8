#pragma once

#include <optional>

#include "design/design.hpp"

class QWidget;

namespace demihull::ui {

/// Shows the examples with their pictures. Nothing if none is chosen.
std::optional<Design> choose_example(QWidget* parent);

}  // namespace demihull::ui
