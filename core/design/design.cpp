#include "design/design.hpp"

#include <fmt/format.h>

#include "demihull/error.hpp"

namespace demihull {

std::vector<LoadCase> Design::standard_load_cases() {
    const auto standard = [](const char* case_name, LoadCondition condition) {
        LoadCase load_case;
        load_case.name.pin(case_name);
        load_case.condition.pin(condition);
        return load_case;
    };
    return {standard("Loaded", LoadCondition::Loaded), standard("Light", LoadCondition::Light),
            standard("Empty", LoadCondition::Empty)};
}

std::string load_case_name(const Design& design, std::size_t index) {
    const Input<std::string>& name = design.load_cases.at(index).name;
    return name.pinned() ? name() : fmt::format("Load case {}", index + 1);
}

std::size_t find_load_case(const Design& design, std::string_view name) {
    std::vector<std::string> names;
    for (std::size_t index = 0; index < design.load_cases.size(); ++index) {
        names.push_back(load_case_name(design, index));
        if (names.back() == name) {
            return index;
        }
    }
    throw InputError(fmt::format(R"(there is no load case "{}"; this design has "{}")", name,
                                 fmt::join(names, "\", \"")));
}

}  // namespace demihull
