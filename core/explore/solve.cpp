#include "explore/solve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "demihull/error.hpp"
#include "design/keys.hpp"
#include "design/units.hpp"
#include "explore/sweep.hpp"
#include "numerics/solvers.hpp"
#include "results/builder.hpp"
#include "text/phrase.hpp"

namespace demihull {
namespace {

class Search {
public:
    Search(const Probe& probe, std::string parameter, double target, const Watch& watch)
        : probe_(&probe),
          key_(std::move(parameter)),
          target_(target),
          watch_(&watch),
          present_(probe.present_value(key_)) {}

    // Searches a span for a root. It is sampled evenly, and then more closely at the edges of gaps
    // and around the nearest approach to the target.
    std::optional<double> within(const Range& span) {
        sample(evenly_spaced(span.low, span.high, 17));
        std::optional<double> root = nearest_root();
        for (int round = 0; round < 12 && !root; ++round) {
            sample(refinements());
            root = nearest_root();
        }
        return root;
    }

    Results results(std::optional<double> root) {
        const Value& figure = probe_->figures().front();
        const Parameter& row = parameter_of_key(key_);
        Range reach{no_value, no_value};
        Table table{"search",
                    "The search",
                    {{key_, std::string(row.label), row.quantity, {}},
                     {figure.key, figure.label, figure.quantity, {}}},
                    true};
        for (const auto& [setting, trial] : tried_) {
            reach = {std::fmin(reach.low, trial.number()), std::fmax(reach.high, trial.number())};
            table.columns[0].numbers.push_back(setting);
            table.columns[1].numbers.push_back(trial.number());
        }
        const Trial shown = probe_->run(root ? Settings{{key_, *root}} : Settings{});
        ResultsBuilder out(shown.warnings);
        out.heading(fmt::format("{} = {}", figure.label, format_brief(target_, figure.quantity)));
        out.add("solution", row.label, row.quantity, root.value_or(no_value));
        out.add("achieved", figure.label, figure.quantity, root ? shown.number() : no_value);
        out.add("reach_low", "Least within reach", figure.quantity, reach.low);
        out.add("reach_high", "Most within reach", figure.quantity, reach.high);
        out.add(std::move(table));
        if (!root) {
            out.warn(WarningCode::NotApplicable, why_none(reach), key_);
        } else if (brackets().size() > 1) {
            out.warn(WarningCode::Advice,
                     "There may be other solutions; this one is the nearest to the present value.",
                     key_);
        }
        return out.take();
    }

private:
    void sample(const std::vector<double>& settings) {
        std::vector<Settings> batch(settings.size());
        std::ranges::transform(settings, batch.begin(),
                               [&](double each) { return Settings{{key_, each}}; });
        const std::vector<Trial> trials = probe_->run_all(batch, *watch_);
        for (std::size_t index = 0; index < settings.size(); ++index) {
            tried_.emplace(settings[index], trials[index]);
        }
    }

    double miss(double setting) const { return tried_.at(setting).number() - target_; }

    std::vector<Range> steps() const {
        std::vector<Range> all;
        for (auto low = tried_.begin(), high = std::next(low); high != tried_.end(); low = high++) {
            all.push_back({low->first, high->first});
        }
        return all;
    }

    std::vector<Range> brackets() const {
        std::vector<Range> found = steps();
        std::erase_if(found, [&](const Range& step) {
            const bool ends_on_it = miss(step.high) == 0 && step.high != tried_.rbegin()->first;
            return std::isnan(miss(step.low) * miss(step.high)) ||
                   miss(step.low) * miss(step.high) > 0 ||
                   (ends_on_it &&
                    std::isfinite(std::next(tried_.find(step.high))->second.number()));
        });
        std::ranges::sort(found, {}, [&](const Range& step) {
            return std::isnan(present_)
                       ? step.low
                       : std::abs(std::clamp(present_, step.low, step.high) - present_);
        });
        return found;
    }

    std::vector<double> refinements() const {
        double nearest = unlimited;
        for (const auto& [setting, trial] : tried_) {
            nearest = std::fmin(nearest, std::abs(miss(setting)));
        }
        std::vector<double> middles;
        for (const auto& [low, high] : steps()) {
            const bool approaches =
                (std::abs(miss(low)) == nearest) != (std::abs(miss(high)) == nearest);
            if (approaches || std::isnan(miss(low)) != std::isnan(miss(high))) {
                middles.push_back((low + high) / 2);
            }
        }
        return middles;
    }

    std::optional<double> nearest_root() {
        for (const Range& step : brackets()) {
            const auto missed = [&](double setting) {
                const double by = watch_->stop.stop_requested()
                                      ? no_value
                                      : probe_->run({{key_, setting}}).number() - target_;
                return std::isnan(by) ? unlimited : by;
            };
            const double scale = std::abs(miss(step.high) - miss(step.low));
            const std::optional<double> root =
                jumps_.contains(step.low) || jumps_.contains(step.high)
                    ? std::nullopt
                    : find_root([&](double setting) { return std::min(missed(setting), scale); },
                                step.low, step.high, 1e-9 * (step.high - step.low));
            if (root && std::abs(missed(*root)) <= 1e-4 * scale + 1e-6 * std::abs(target_)) {
                return root;
            }
            jumps_.insert({step.low, step.high});
        }
        return std::nullopt;
    }

    std::string why_none(const Range& reach) const {
        const Value& figure = probe_->figures().front();
        const Quantity own = parameter_of_key(key_).quantity;
        const std::string start = phrase("There is no solution with {} from {} to {}", key_,
                                         format_brief(tried_.begin()->first, own),
                                         format_brief(tried_.rbegin()->first, own));
        const std::string& gap = tried_.begin()->second.gap;
        if (std::isnan(reach.low)) {
            return fmt::format("{}: {}.", start,
                               gap.empty() ? phrase("{} is never a number", figure.key) : gap);
        }
        return phrase("{}: {} runs from {} to {}{}.", start, figure.key,
                      format_brief(reach.low, figure.quantity),
                      format_brief(reach.high, figure.quantity),
                      reach.contains(target_) ? ", but jumps past the target" : "");
    }

    const Probe* probe_;
    std::string key_;
    double target_;
    const Watch* watch_;
    double present_;
    std::map<double, Trial> tried_;
    std::set<double> jumps_;  // The ends of the steps in which the result jumps past the target.
};

}  // namespace

Solution solve_for(const Probe& probe, const std::string& parameter, double target,
                   const std::vector<double>& between, const Watch& watch) {
    if (!between.empty() && (between.size() != 2 || between[0] == between[1])) {
        throw InputError(parameter, "the search needs two different ends");
    }
    Search search(probe, parameter, target, watch);
    const Range span = between.empty()
                           ? usual_span(probe.resolved(), probe.load_case(), parameter)
                           : Range{std::ranges::min(between), std::ranges::max(between)};
    std::optional<double> root = search.within(span);
    if (!root && between.empty()) {
        const Range& valid = parameter_of_key(parameter).valid;
        const double more = 2 * (span.high - span.low);
        root = search.within(
            {std::max(span.low - more, valid.low), std::min(span.high + more, valid.high)});
    }
    return {root, search.results(root)};
}

}  // namespace demihull
