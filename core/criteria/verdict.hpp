#pragma once

#include <span>

#include "criteria/rule.hpp"

namespace demihull {

/// From the best to the worst.
enum class Verdict : std::uint8_t { Pass, NotEvaluated, Fail };

struct Finding {
    const Rule* rule = nullptr;
    std::size_t side = 0;  ///< which of the situations governs
    Reading reading;
    double required = no_value;
    double margin = no_value;  ///< positive on the safe side
    Verdict verdict = Verdict::NotEvaluated;
};

/// Each rule on whichever side is the worse. A set with an alternative gives its own rules if they
/// are met or the alternative does not apply, and otherwise the alternative's.
std::vector<Finding> judge(const RuleSet& set, std::span<const Situation> sides);

bool all_pass(const std::vector<Finding>& findings);

struct KgLimit {
    double kg = no_value;  ///< above the keel; NaN if the rules are not met even with G there
    std::string_view governed_by;  ///< the title of the rule that fails next
};

/// The highest G, corrected for free surfaces, that meets the whole set. Each side's curve is
/// moved from its own KG by -sin(heel), as with cross curves.
KgLimit limiting_kg(const RuleSet& set, std::span<const Situation> sides);

}  // namespace demihull
