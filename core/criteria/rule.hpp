#pragma once

#include <functional>

#include "criteria/situation.hpp"

namespace demihull {

/// What shows a criterion on the righting curve.
struct Sketch {
    struct Area {
        std::string name;
        double from = 0;
        double to = 0;
        double lever = 0;  ///< it lies between this and the curve
    };
    struct Named {
        std::string name;
        double value = 0;
    };

    std::vector<Area> areas{};
    std::vector<Named> levers{};
    std::vector<Named> heels{};  ///< points of the curve
    bool tangent = false;        ///< at upright, of slope GM
};

/// One measurement of a situation.
struct Reading {
    double actual =
        no_value;  ///< NaN if it cannot be had, and infinite for a heel that is never reached
    Sketch sketch{};
    /// Why there is no number, or what it rests on. A note with the code NotApplicable and a
    /// parameter says that this input is missing.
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
    /// What of it was not checked against the official text.
    std::string_view unconfirmed{};
    /// Says whether the rule asks anything of this vessel. If it is empty, the rule always does.
    std::function<bool(const Situation&)> applies{};
    /// A rule that does not measure stability cannot bound KG while it waits for an input.
    bool measures_stability = true;
};

/// A step on the way, which is reported beside the verdict.
struct Working {
    std::string_view key;
    std::string_view label;
    Quantity quantity = Quantity::Plain;
    Figure figure;
};

struct RuleSet {
    std::string_view key;  ///< never changes once released
    std::string_view title;
    std::vector<Rule> rules;
    std::vector<Working> workings{};
    /// Rules that may be met instead, where `alternative_applies`.
    std::vector<Rule> alternative{};
    std::function<bool(const Situation&)> alternative_applies{};
    bool for_sail = false;  ///< whether the rules need Particulars::sail
    /// Figures from another source, which are shown for comparison and decide nothing.
    std::string_view estimates_title{};
    std::vector<Working> estimates{};
};

}  // namespace demihull
