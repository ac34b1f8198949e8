#pragma once

#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#include "demihull/quantity.hpp"

namespace demihull {

/// What an option of an analysis takes, and so which alternative of Argument holds its value.
enum class OptionKind : std::uint8_t {
    Flag,        ///< The value is a bool.
    OneNumber,   ///< The value is a double, in the file_unit() of the option's quantity.
    NumberList,  ///< The value is a vector of such doubles.
    Choice,      ///< The value is a string that is one of the option's choices.
    ChoiceList,  ///< The value is a vector of such strings.
    Path,        ///< The value is a string that names a file.
};

/// The value that is given for one option.
using Argument =
    std::variant<bool, double, std::vector<double>, std::string, std::vector<std::string>>;

/// The values for Project::run(), by the keys of their options. Any option may be left out.
using Arguments = std::map<std::string, Argument, std::less<>>;

/// Describes an option of an analysis.
struct OptionInfo {
    std::string key;  ///< The command line has the same option as "--key".
    OptionKind kind = OptionKind::Flag;
    Quantity quantity = Quantity::Plain;
    std::vector<std::string> choices;
    std::string help;
};

/// Describes a single value that an analysis can give. Sweeps and the solver take its key.
struct FigureInfo {
    std::string key;
    Quantity quantity = Quantity::Plain;
    std::string meaning;
};

/// Describes an analysis that Project::run() takes.
struct AnalysisInfo {
    std::string key;  ///< The command line has a subcommand of this name.
    std::string title;
    std::string summary;
    std::string method;  ///< The theory and the publications that the results rest on.
    std::vector<OptionInfo> options;
    /// Every value that the analysis can give. One vessel's results hold only those that apply.
    std::vector<FigureInfo> figures;
    std::vector<std::string> tables;  ///< The keys of every table that the analysis can give.
};

/// Returns the description of every analysis.
std::vector<AnalysisInfo> analyses();

/// Project::run() throws this when it gives up because its stop token was triggered.
class Stopped : public std::runtime_error {
public:
    Stopped() : std::runtime_error("the calculation was stopped") {}
};

}  // namespace demihull
