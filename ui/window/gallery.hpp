#pragma once

#include <optional>

#include "design/design.hpp"

class QWidget;

namespace demihull::ui {

/// Shows the examples with their pictures. Returns the chosen one, or std::nullopt if none is
/// chosen.
std::optional<Design> choose_example(QWidget* parent);

}  // namespace demihull::ui
