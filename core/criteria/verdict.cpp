#include "criteria/verdict.hpp"

#include <algorithm>
#include <cmath>

#include "criteria/measures.hpp"

namespace demihull {
namespace {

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
    }
    return finding;
}

std::vector<Finding> judge_all(const std::vector<Rule>& rules, std::span<const Situation> sides) {
    std::vector<Finding> findings;
    for (const Rule& rule : rules) {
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

}  // namespace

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
    const auto first_unmet = [&](double kg) -> std::string_view {
        std::vector<Situation> moved(sides.begin(), sides.end());
        for (Situation& side : moved) {
            const double rise = kg - side.vessel.kg;
            side.curve = side.curve.with_g_raised(rise);
            side.vessel.gm -= rise;
            side.vessel.kg = kg;
        }
        const std::vector<Finding> findings = judge(set, moved);
        return all_pass(findings) ? ""
                                  : std::ranges::max(findings, {}, &Finding::verdict).rule->title;
    };
    // Rules need not fail in order, so G is raised in steps to the first failure. That can lie
    // above
    // KM, since not every set of rules asks for a GM.
    constexpr int steps = 40;
    const double km = sides.front().vessel.kg + sides.front().vessel.gm;
    KgLimit limit{no_value, first_unmet(0)};
    if (!limit.governed_by.empty()) {
        return limit;
    }
    double low = 0;
    double high = 0;
    for (int step = 1; step <= 5 * steps && limit.governed_by.empty(); ++step) {
        low = high;
        high = km * square(1.0 * step / steps);
        limit.governed_by = first_unmet(high);
    }
    if (limit.governed_by.empty()) {
        return {high, "None, as far as was tried"};
    }
    while (high - low > 1e-5 * km) {
        const double middle = (low + high) / 2;
        const std::string_view unmet = first_unmet(middle);
        (unmet.empty() ? low : high) = middle;
        limit.governed_by = unmet.empty() ? limit.governed_by : unmet;
    }
    return {low, limit.governed_by};
}

}  // namespace demihull
