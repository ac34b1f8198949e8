#pragma once

#include "ui/document/calculator.hpp"
#include "ui/document/design_document.hpp"

namespace demihull::ui {

/// A design other than the open one, whose results are kept up to date. It is a baseline or a
/// lesson's boat.
struct LiveDesign {
    explicit LiveDesign(Design design) : document(std::move(design)) {}

    DesignDocument document;
    Calculator calculator{document};
};

}  // namespace demihull::ui
