#pragma once

#include "analyses/analysis.hpp"

// The single values of every analysis, to explore and compare.

namespace demihull {

/// What all_figures() does when one analysis fails: it throws, or goes on with a warning.
enum class OnFailure : std::uint8_t { Throw, Warn };

/// Returns the values of every analysis that is not slow, with their warnings and no tables.
Results all_figures(Job& job, OnFailure on_failure = OnFailure::Throw);

/// Returns a value with no number for each figure that all_figures() leaves out.
std::vector<Value> slow_figures();

/// Returns a value that has the figure's key and quantity, and no number.
Value blank_value(const FigureInfo& figure, std::string_view group);

/// The key under which a vessel that is the same to both sides has this figure.
std::string_view sideless(std::string_view key);

/// As Results::find, but a vessel that is the same to both sides has figures to port too.
const Value* find_figure(const Results& results, std::string_view key);

/// With its group added to its label if another of the results has that label: "RMS (Pitch)".
Value distinctly_labelled(const Results& results, Value figure);

struct NamedFigures {
    std::string name;
    Results figures;
};

/// The table "comparison": a row for each numeric figure, with columns "design_1" and so on in the
/// file's unit. The criteria's verdicts are the values "verdict_1" and so on.
Results comparison_results(const std::vector<NamedFigures>& designs);

}  // namespace demihull
