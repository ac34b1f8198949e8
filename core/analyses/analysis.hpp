#pragma once

#include <functional>
#include <optional>

#include "analyses/study.hpp"
#include "demihull/error.hpp"

// One row of the table of analyses. docs/developing.md says how to add one.

namespace demihull {

/// What one run of an analysis works from. It refers to its study, design and vessel.
class Job {
public:
    /// Makes a job whose vessel is resolved when it is first asked for.
    Job(Study& study, const Design& design, std::size_t load_case, Arguments arguments = {},
        std::stop_token stop = {});
    /// Makes a job with no arguments, for a `vessel` that was resolved from `design`.
    Job(Study& study, const Design& design, const Vessel& vessel, std::stop_token stop = {});

    Study& study() const { return *study_; }
    /// Returns the design as the user gave it, with nothing resolved.
    const Design& design() const { return *design_; }
    std::size_t load_case() const { return load_case_; }
    const std::stop_token& stop() const { return stop_; }
    /// Throws InputError if the design is impossible.
    const Vessel& vessel();

    /// Returns the argument for an option, if it was given. `Type` must fit the option's kind.
    template <class Type>
    std::optional<Type> given(std::string_view option) const {
        const auto found = arguments_.find(option);
        return found == arguments_.end() ? std::nullopt
                                         : std::optional(std::get<Type>(found->second));
    }
    /// Returns the argument for a list of numbers, which is empty if it was not given.
    std::vector<double> numbers(std::string_view option) const {
        return given<std::vector<double>>(option).value_or(std::vector<double>{});
    }

private:
    Study* study_;
    const Design* design_;
    std::size_t load_case_;
    Arguments arguments_;
    std::stop_token stop_;
    const Vessel* vessel_ = nullptr;
    std::shared_ptr<const Vessel> resolved_;
};

/// Calculates results. It throws InputError for bad input, and Stopped if the job is abandoned.
using Run = std::function<Results(Job&)>;

/// What a vessel must have for an analysis to apply to it.
enum class Needs : std::uint8_t { Nothing, Surface };

/// How long a run takes.
enum class Cost : std::uint8_t {
    Quick,     ///< It takes a few milliseconds.
    Moderate,  ///< It takes up to about a tenth of a second.
    /// It is run only when it is asked for by name or is in view, and the next edit stops it.
    Slow,
};

/// An option of an analysis. The first five members are those of OptionInfo.
struct Option {
    std::string_view key;
    OptionKind kind = OptionKind::NumberList;
    Quantity quantity = Quantity::Plain;
    std::vector<std::string_view> choices{};
    std::string_view help;
    std::string_view value_name{};  ///< What the usage line calls the value, such as "DEG".
    std::string_view parameter{};   ///< The key of the design that a Choice sets for this run.
    std::string_view only_with{};   ///< The key of an option that must be given too.
    /// The key of a Flag that the command line sets when this option is given with no DESIGN.
    std::string_view without_design{};
    bool on_command_line = true;
};

/// Some of an analysis's figures, with a run that gives them and little else.
struct FigureSet {
    std::vector<FigureInfo> figures;
    Cost cost = Cost::Quick;
    Run run;
};

struct Analysis {
    std::string_view key;  ///< The name of the subcommand, which never changes once released.
    std::string_view title;
    std::string_view summary;  ///< One line for the command line's help.
    std::string_view method;   ///< The theory and its sources, for the sheet and the manual.
    Needs needs = Needs::Nothing;
    Cost cost = Cost::Quick;
    std::vector<Option> options{};
    /// The values that `run` can give with no arguments, but for those of `figure_sets`.
    std::vector<FigureInfo> figures{};
    /// The values that a sweep should find by a run of their own.
    std::vector<FigureSet> figure_sets{};
    std::vector<std::string_view> tables{};
    bool csv_gives_values = false;  ///< CSV holds one table, or else the values.
    /// Returns whether the command line should exit with 1, for an analysis that has a verdict.
    std::function<bool(const Results&)> is_unmet{};
    Run run;

    /// Returns `figures` and those of each set.
    std::vector<FigureInfo> all_figures() const;
    /// Returns the results of `step`, which is `run` or that of a figure set. For a vessel that
    /// lacks what the analysis needs, it returns the reason.
    Results results_of(const Run& step, Job& job) const;
};

/// Runs an analysis on a design. Throws InputError for an argument that fits none of its options.
Results run_analysis(const Analysis& analysis, Study& study, Design design, std::size_t load_case,
                     const Arguments& arguments = {}, const std::stop_token& stop = {});

/// Returns the figures, each followed by its twin for the port side of a vessel that lists.
std::vector<FigureInfo> for_both_sides(const std::vector<FigureInfo>& figures);

/// Returns the lists joined.
std::vector<FigureInfo> joined_figures(const std::vector<std::vector<FigureInfo>>& lists);

/// Runs `calculate`, and returns its exception, if any, as an InputError. Stopped passes through.
std::optional<InputError> failure_of(const std::function<void()>& calculate);

/// Returns results that hold nothing but a warning that says why `title` failed.
Results failed_results(std::string_view title, const InputError& failure);

/// Runs a step of the analysis, and returns failed_results() in place of any exception but Stopped.
Results results_or_failure(const Analysis& analysis, const Run& step, Job& job);

}  // namespace demihull
