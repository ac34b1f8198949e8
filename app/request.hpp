#pragma once

#include <functional>
#include <map>
#include <optional>

#include "app/number_list.hpp"
#include "demihull/project.hpp"
#include "ui/sheet/sheet_options.hpp"

// Each function throws an InputError that names the option or the file at fault.

namespace demihull::app {

/// What was typed. Only one subcommand is parsed, so they share it.
struct Request {
    std::string design;
    bool json = false;
    bool csv = false;
    std::optional<std::string> load_case;
    std::vector<std::string> settings;
    std::optional<std::string> table;
    std::map<std::string, std::optional<std::string>> lists;  // by option
    CriteriaOptions criteria;
    std::string gz_table;
    std::optional<std::string> gm;
    std::optional<std::string> method;
    std::optional<std::string> axis;
    bool fixed_trim = false;
    std::string goal = "pitch";
    std::string output;
    std::string units = "metric";
    std::vector<std::string> varied;
    std::vector<std::string> shown;
    std::string target;
    std::vector<std::string> others;
    std::string example;
    std::string paper = "a4";
    std::vector<std::string> sections;
    std::string baseline;

    ui::SheetOptions sheet_options() const;

    std::vector<double> numbers(Quantity quantity, const std::string& option) const {
        const std::optional<std::string>& list = lists.at(option);
        return list ? parse_number_list(*list, quantity, option) : std::vector<double>{};
    }
};

using Analysis = std::function<Results(Project&)>;

std::optional<double> one_number(const std::optional<std::string>& text, Quantity quantity,
                                 const std::string& option);

/// "layout.spacing=4:7:0.5"
Variation parse_variation(const std::string& text);
/// "layout.spacing" or "layout.spacing=4,7", and "ratio_lowest=1.2".
SolveOptions parse_solve_options(const std::string& varied, const std::string& target);

/// Of the design with its load case chosen and its settings made.
Results analyse(const Request& request, const Analysis& analysis);

}  // namespace demihull::app
