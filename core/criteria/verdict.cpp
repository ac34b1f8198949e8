#include "criteria/verdict.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "criteria/measures.hpp"

namespace demihull {
namespace {

bool asks_for_input(const Warning& note) {
    return note.code == WarningCode::NotApplicable && !note.parameter.empty();
}

Finding judge_one(const Rule& rule, const Situation& situation, std::size_t side) {
    Finding finding{&rule, side, rule.measure(situation), rule.required(situation)};
    if (std::isnan(finding.required)) {
        finding.reading.actual = no_value;
    }
    finding.reading = explained(std::move(finding.reading), situation);
    finding.margin =
        (finding.reading.actual - finding.required) * (rule.bound == Bound::AtLeast ? 1 : -1);
    if (!std::isnan(finding.margin)) {
        finding.verdict = finding.margin >= -1e-12 ? Verdict::Pass : Verdict::Fail;
    } else if (std::ranges::any_of(finding.reading.notes, asks_for_input)) {
        finding.verdict = Verdict::NeedsInput;
    }
    return finding;
}

std::vector<Finding> judge_all(const std::vector<Rule>& rules, std::span<const Situation> sides) {
    std::vector<Finding> findings;
    for (const Rule& rule : rules) {
        if (rule.applies && std::ranges::none_of(sides, rule.applies)) {
            continue;
        }
        Finding worst = judge_one(rule, sides.front(), 0);
        for (std::size_t side = 1; side < sides.size(); ++side) {
            Finding other = judge_one(rule, sides[side], side);
            if (other.verdict > worst.verdict ||
                (other.verdict == worst.verdict && other.margin < worst.margin - 1e-9)) {
                worst = std::move(other);
            }
        }
        findings.push_back(std::move(worst));
    }
    return findings;
}

// Returns the worst finding with G at `kg`, or nothing if the set is met there.
std::optional<Finding> worst_unmet(const RuleSet& set, std::span<const Situation> sides,
                                   double kg) {
    std::vector<Situation> moved(sides.begin(), sides.end());
    for (Situation& side : moved) {
        const double rise = kg - side.vessel.kg;
        side.curve = side.curve.with_g_raised(rise);
        side.vessel.gm -= rise;
        side.vessel.kg = kg;
        // The limiting trim is held, which can only understate the limiting lever.
        if (std::optional<SailParticulars>& sail = side.vessel.sail) {
            sail->pitch.gz -= rise * std::sin(radians(sail->pitch.heel));
        }
    }
    std::vector<Finding> findings = judge(set, moved);
    std::erase_if(findings, [](const Finding& finding) {
        return finding.verdict == Verdict::NeedsInput && !finding.rule->measures_stability;
    });
    return all_pass(findings) ? std::nullopt
                              : std::optional(std::ranges::max(findings, {}, &Finding::verdict));
}

}  // namespace

std::string_view verdict_text(Verdict verdict) {
    constexpr std::array<std::string_view, 4> texts = {"pass", "needs input", "not evaluated",
                                                       "fail"};
    return texts.at(static_cast<std::size_t>(verdict));
}

bool is_unmet(std::string_view verdict) {
    return verdict != verdict_text(Verdict::Pass) && verdict != verdict_text(Verdict::NeedsInput);
}

Verdict overall_verdict(const std::vector<Finding>& findings) {
    return std::ranges::max(findings, {}, &Finding::verdict).verdict;
}

std::vector<std::string> missing_inputs(std::span<const Finding> findings) {
    std::vector<std::string> keys;
    for (const Finding& finding : findings) {
        for (const Warning& note : finding.reading.notes) {
            if (finding.verdict == Verdict::NeedsInput && asks_for_input(note) &&
                std::ranges::find(keys, note.parameter) == keys.end()) {
                keys.push_back(note.parameter);
            }
        }
    }
    return keys;
}

std::vector<Finding> judge(const RuleSet& set, std::span<const Situation> sides) {
    std::vector<Finding> findings = judge_all(set.rules, sides);
    if (set.alternative_applies && !all_pass(findings) &&
        std::ranges::all_of(sides, set.alternative_applies)) {
        return judge_all(set.alternative, sides);
    }
    return findings;
}

bool all_pass(const std::vector<Finding>& findings) {
    return std::ranges::all_of(
        findings, [](const Finding& finding) { return finding.verdict == Verdict::Pass; });
}

KgLimit limiting_kg(const RuleSet& set, std::span<const Situation> sides) {
    KgLimit limit{no_value, "None, as far as was tried"};
    const auto meets = [&](double kg) {
        const std::optional<Finding> unmet = worst_unmet(set, sides, kg);
        if (unmet) {
            limit.governed_by = unmet->rule->title;
            limit.beyond = unmet->verdict;
        }
        return !unmet;
    };
    if (!meets(0)) {
        return limit;
    }
    // Rules need not fail in order, so G is raised in steps to the first failure. That can lie
    // above KM, since not every set of rules asks for a GM.
    constexpr int steps = 40;
    const double km = sides.front().vessel.kg + sides.front().vessel.gm;
    double low = 0;
    double high = 0;
    for (int step = 1; step <= 5 * steps && low == high; ++step) {
        high = km * square(1.0 * step / steps);
        low = meets(high) ? high : low;
    }
    while (high - low > 1e-5 * km) {
        const double middle = (low + high) / 2;
        (meets(middle) ? low : high) = middle;
    }
    limit.kg = low;
    return limit;
}

}  // namespace demihull
