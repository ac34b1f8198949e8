#pragma once

#include "analyses/analysis.hpp"

// These functions gather the single values of every analysis, for exploring and comparing designs.

namespace demihull {

/// Chooses whether all_figures() throws when one analysis fails, or goes on with a warning.
enum class OnFailure : std::uint8_t { Throw, Warn };

/// Returns the values of every analysis that is not slow, with their warnings and no tables.
Results all_figures(Job& job, OnFailure on_failure = OnFailure::Throw);

/// Returns a value with no number for each figure that all_figures() leaves out.
std::vector<Value> slow_figures();

/// Returns a value that has the figure's key and quantity, and no number.
Value blank_value(const FigureInfo& figure, std::string_view group);

/// Returns the key without its "_port" suffix, which is the figure's key for a symmetric vessel.
std::string_view sideless(std::string_view key);

/// Returns the value with this key, or null. A symmetric vessel has no separate figures to port, so
/// its starboard figure is returned for a "_port" key.
const Value* find_figure(const Results& results, std::string_view key);

/// Returns the figure. If another value has the same label, the figure's group is added to its
/// label, as in "RMS (Pitch)".
Value distinctly_labelled(const Results& results, Value figure);

struct NamedFigures {
    std::string name;
    Results figures;
};

/// Returns the table "comparison", which has a row for each numeric figure, with columns "design_1"
/// and so on in the file's unit. The criteria's verdicts are the values "verdict_1" and so on.
Results comparison_results(const std::vector<NamedFigures>& designs);

}  // namespace demihull
