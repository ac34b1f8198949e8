#pragma once

#include <span>

#include "criteria/rule.hpp"

namespace demihull {

/// The verdicts, from the best to the worst.
enum class Verdict : std::uint8_t {
    Pass,
    NeedsInput,    ///< The designer has not given something that the rule needs.
    NotEvaluated,  ///< The curve is not known far enough, or a formula has no answer.
    Fail
};

/// Returns the word that the results use, such as "needs input".
std::string_view verdict_text(Verdict verdict);

/// Returns whether this value of "verdict" holds a criterion that is not met. One that could not be
/// evaluated is not met; one that only needs an input is neither met nor unmet.
bool is_unmet(std::string_view verdict);

struct Finding {
    const Rule* rule = nullptr;
    std::size_t side = 0;  ///< The index of the situation that governs.
    Reading reading;
    double required = no_value;
    double margin = no_value;  ///< The margin to the required value, positive on the safe side.
    Verdict verdict = Verdict::NotEvaluated;
};

/// Judges each rule that applies on whichever side is the worse. A set with an alternative gives
/// its own rules if they are met or the alternative does not apply, and otherwise the
/// alternative's.
std::vector<Finding> judge(const RuleSet& set, std::span<const Situation> sides);

/// Returns the worst of the verdicts.
Verdict overall_verdict(const std::vector<Finding>& findings);

/// Returns the keys of the inputs that the findings need, each once.
std::vector<std::string> missing_inputs(std::span<const Finding> findings);

bool all_pass(const std::vector<Finding>& findings);

struct KgLimit {
    /// The limiting KG in metres above the keel. It is NaN if the rules are not met even with G at
    /// the keel.
    double kg = no_value;
    std::string_view governed_by;    ///< The title of the rule that fails above the limit.
    Verdict beyond = Verdict::Fail;  ///< The verdict of that rule above the limit.
};

/// Returns the highest KG, corrected for free surfaces, that meets the whole set. As with cross
/// curves, each side's levers fall by the rise of G times sin(heel).
KgLimit limiting_kg(const RuleSet& set, std::span<const Situation> sides);

}  // namespace demihull
