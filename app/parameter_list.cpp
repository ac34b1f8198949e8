#include "app/parameter_list.hpp"

#include <fmt/format.h>

#include "design/parameter.hpp"
#include "formats/text.hpp"
#include "study/study.hpp"

namespace demihull::app {
namespace {

std::string accepted_values(const Parameter& row) {
    switch (row.access.kind) {
        case ParameterKind::Numeric:
            return std::string(trim(fmt::format("{:g} to {:g} {}", row.valid.low, row.valid.high,
                                                file_unit(row.quantity))));
        case ParameterKind::Flag:
            return "true or false";
        case ParameterKind::Choice:
            return fmt::format("{}", fmt::join(row.access.choices, ", "));
        case ParameterKind::Path:
            return "a path";
        case ParameterKind::Text:
            break;
    }
    return "text";
}

std::string automatic_value(const Parameter& row, const Design& resolved) {
    const Setting setting = row.access.value(resolved, 0);
    if (const double* number = std::get_if<double>(&setting)) {
        return fmt::format("{:.4g}", *number);
    }
    const bool* flag = std::get_if<bool>(&setting);
    return flag != nullptr ? fmt::format("{}", *flag) : std::get<std::string>(setting);
}

}  // namespace

std::string parameter_list() {
    const Design resolved = Study().vessel({}).design;
    std::string text =
        "# Parameters\n\n"
        "The keys of the design file and of `--set`, as `demihull parameters` prints them. Numbers "
        "are\n"
        "in the file's units. \"Automatic\" is the value in a design that pins nothing.\n";
    std::optional<std::string_view> table;
    for (const Parameter& row : parameters()) {
        if (row.table() != table) {
            table = row.table();
            text += fmt::format(
                "\n## {}\n\n| Key | Accepts | Automatic | Meaning |\n|---|---|---|---|\n",
                row.table().empty() ? "Top level" : row.table());
        }
        const std::string link =
            row.linked.empty() ? "" : fmt::format(" Setting it releases `{}`.", row.linked);
        text += fmt::format("| `{}` | {} | {} | {}{} |\n", row.key, accepted_values(row),
                            automatic_value(row, resolved), row.help, link);
    }
    return text;
}

}  // namespace demihull::app
