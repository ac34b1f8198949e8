#pragma once

#include <span>
#include <string_view>

#include "design/design.hpp"

namespace demihull {

/// One figure's working. The tests evaluate each formula, so that it cannot stray from the code.
struct Formula {
    std::string_view key;  ///< "@" stands for "_exact" or nothing, here and in the text
    /// With {keys} of results, of parameters, or of the steps in working.cpp. It may be empty.
    std::string_view text;
    std::string_view note{};
    std::string_view input{};  ///< the parameter that gives the figure, if there is one
    bool (*applies)(const Design&) =
        nullptr;  ///< of several for a key, the first that does is used
};

struct FormulaSet {
    std::string_view source;
    std::span<const Formula> formulas;
};

FormulaSet halme_formulas();
FormulaSet sans_formulas();
FormulaSet division_242_formulas();
/// Demihull's own.
FormulaSet exact_formulas();

}  // namespace demihull
