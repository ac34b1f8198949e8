#pragma once

#include <map>

#include "analyses/analysis.hpp"

namespace CLI {
class App;
}

namespace demihull::app {

/// Holds the command-line flags for the options of one analysis, and the text typed for them.
class AnalysisOptions {
public:
    /// Adds a flag to the command for each option. This object must outlive the parsing.
    AnalysisOptions(const Analysis& analysis, CLI::App& command);

    /// Returns whether an option was given that lets DESIGN be left out.
    bool need_no_design() const;
    /// Returns the arguments that were typed. Throws InputError, which names the flag at fault.
    Arguments arguments(bool has_design) const;

private:
    const Analysis* analysis_;
    const CLI::App* command_;
    std::map<std::string_view, std::string> texts_;
    std::map<std::string_view, std::vector<std::string>> words_;
};

}  // namespace demihull::app
