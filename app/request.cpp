#include "app/request.hpp"

#include <algorithm>

#include "design/keys.hpp"
#include "design/units.hpp"
#include "text/strings.hpp"

namespace demihull::app {
namespace {

std::pair<std::string, std::string> key_and_value(std::string_view text,
                                                  const std::string& option) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos) {
        throw InputError({}, "\"" + std::string(text) + "\" is not key=value", option);
    }
    return {std::string(trim(text.substr(0, equals))), std::string(text.substr(equals + 1))};
}

Project open_project(const Request& request) {
    if (request.design.empty() && request.gz_table.empty()) {
        throw InputError("a DESIGN file is required");
    }
    Project project = request.design.empty() ? Project() : Project(request.design);
    if (request.load_case) {
        project.select_load_case(*request.load_case);
    }
    for (const std::string_view setting : request.settings) {
        const auto [key, text] = key_and_value(setting, "--set");
        try {
            project.set(key, text);
        } catch (const InputError& error) {
            throw InputError(error.key(), error.cause(), "--set");
        }
    }
    return project;
}

}  // namespace

std::optional<double> one_number(const std::optional<std::string>& text, Quantity quantity,
                                 const std::string& option) {
    try {
        return text ? std::optional(parse_quantity(*text, quantity)) : std::nullopt;
    } catch (const InputError& error) {
        throw InputError({}, error.cause(), option);
    }
}

ui::SheetOptions Request::sheet_options() const {
    ui::SheetOptions options{paper == "letter" ? ui::Paper::Letter : ui::Paper::A4};
    if (sections.size() > 1 && std::ranges::count(sections, "none") > 0) {
        throw InputError({}, "\"none\" cannot go with a section", "--sections");
    }
    for (const ui::SectionName& each : ui::sheet_sections) {
        const bool named = std::ranges::count(sections, each.key) > 0;
        if (named && each.section == ui::SheetSection::Comparison && baseline.empty()) {
            throw InputError({}, "the comparison needs --baseline", "--sections");
        }
        if (!named && !sections.empty()) {
            options.left_out.insert(each.section);
        }
    }
    return options;
}

Results analyse(const Request& request, const Analysis& analysis) {
    Project project = open_project(request);
    try {
        return analysis(project);
    } catch (const InputError& error) {
        if (error.key().empty()) {
            throw;
        }
        throw InputError(error.key(), error.cause(), request.design);
    }
}

Variation parse_variation(const std::string& text) {
    const auto [key, list] = key_and_value(text, "--vary");
    const Parameter& row = parameter_of_key(key);
    if (row.access.kind != ParameterKind::Numeric) {
        throw InputError(key, "only a number can be varied", "--vary");
    }
    return {key, parse_number_list(list, row.quantity, "--vary")};
}

SolveOptions parse_solve_options(const std::string& varied, const std::string& target) {
    const auto [result, value] = key_and_value(target, "--for");
    const Variation variation =
        varied.find('=') == std::string::npos ? Variation{varied, {}} : parse_variation(varied);
    return {result, value, variation.parameter, variation.values};
}

}  // namespace demihull::app
