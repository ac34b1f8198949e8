#pragma once

#include <functional>

#include "criteria/situation.hpp"

namespace demihull {

/// The marks that show a criterion on a chart of the righting curve.
struct Sketch {
    struct Area {
        std::string name;
        double from = 0;
        double to = 0;
        double lever = 0;  ///< The area lies between this lever and the curve.
    };
    struct Named {
        std::string name;
        double value = 0;
    };

    std::vector<Area> areas{};
    std::vector<Named> levers{};
    std::vector<Named> heels{};  ///< The heels at which the curve is marked.
    bool tangent = false;        ///< Whether the tangent at upright, of slope GM, is drawn.
};

/// One measurement of a situation.
struct Reading {
    /// The measured value. It is NaN if it cannot be computed, and infinite for a heel that is
    /// never reached.
    double actual = no_value;
    Sketch sketch{};
    /// The notes say why there is no number, or what the number rests on. A note with the code
    /// NotApplicable and a parameter says that this input is missing.
    std::vector<Warning> notes{};
};

using Measure = std::function<Reading(const Situation&)>;
using Figure = std::function<double(const Situation&)>;

enum class Bound : std::uint8_t { AtLeast, AtMost };

struct Rule {
    std::string_view id;
    std::string_view title;
    std::string_view paragraph;
    Quantity quantity = Quantity::Plain;
    Measure measure;
    Bound bound = Bound::AtLeast;
    Figure required;
    /// The parts of the rule that were not checked against the official text, if any.
    std::string_view unconfirmed{};
    /// Says whether the rule asks anything of this vessel. If it is empty, the rule always does.
    std::function<bool(const Situation&)> applies{};
    /// A rule that does not measure stability cannot bound KG while it waits for an input.
    bool measures_stability = true;
};

/// An intermediate figure, which is reported beside the verdict.
struct Working {
    std::string_view key;
    std::string_view label;
    Quantity quantity = Quantity::Plain;
    Figure figure;
};

struct RuleSet {
    std::string_view key;  ///< The key never changes once released.
    std::string_view title;
    std::vector<Rule> rules;
    std::vector<Working> workings{};
    /// The rules that may be met instead, where `alternative_applies` returns true.
    std::vector<Rule> alternative{};
    std::function<bool(const Situation&)> alternative_applies{};
    bool for_sail = false;  ///< Whether the rules need Particulars::sail.
    /// Figures from another source, which are shown for comparison and decide nothing.
    std::string_view estimates_title{};
    std::vector<Working> estimates{};
};

}  // namespace demihull
