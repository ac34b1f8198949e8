#include "results/output.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "design/units.hpp"
#include "results/csv.hpp"
#include "results/display.hpp"

namespace demihull {
namespace {

std::string csv_cell(double number) {
    return std::isfinite(number) ? fmt::format("{:.10g}", number + 0.0) : "";
}

std::string csv_cell(const Column& column, std::size_t row) {
    if (column.kind == ColumnKind::Flags && !std::isnan(column.numbers[row])) {
        return column.numbers[row] == 0 ? "false" : "true";
    }
    return column.kind == ColumnKind::Texts ? csv_text(column.texts[row])
                                            : csv_cell(column.numbers[row]);
}

nlohmann::ordered_json column_json(const Column& column) {
    if (column.kind == ColumnKind::Flags) {
        nlohmann::ordered_json flags = nlohmann::ordered_json::array();
        for (const double flag : column.numbers) {
            flags.push_back(std::isnan(flag) ? nlohmann::ordered_json()
                                             : nlohmann::ordered_json(flag != 0));
        }
        return flags;
    }
    if (column.kind == ColumnKind::Texts) {
        return column.texts;
    }
    return column.numbers;
}

std::string table_csv(const Table& table) {
    std::vector<std::string> cells(table.columns.size());
    std::ranges::transform(table.columns, cells.begin(),
                           [](const Column& column) { return csv_key(column.key); });
    std::string text = fmt::format("{}\n", fmt::join(cells, ","));
    for (std::size_t row = 0; row < table.row_count(); ++row) {
        std::ranges::transform(table.columns, cells.begin(),
                               [row](const Column& column) { return csv_cell(column, row); });
        text += fmt::format("{}\n", fmt::join(cells, ","));
    }
    return text;
}

std::string values_text(const std::vector<Value>& values) {
    std::string text;
    std::string_view group;
    for (const Value& value : values) {
        if (value.group != group) {
            group = value.group;
            text += fmt::format("\n{}\n", group);
        }
        const std::string_view unit = display_unit(value.quantity).symbol;
        text += fmt::format("  {:<42}{:>12}{}{}\n", value.label, value_text(value),
                            unit.empty() ? "" : " ", unit);
    }
    return text;
}

std::string table_text(const Table& table) {
    std::vector<std::string> lines(table.row_count() + 2);
    for (const Column& column : table.columns) {
        if (column.label.empty()) {
            continue;
        }
        std::vector<std::string> cells = column_texts(column);
        cells.insert(cells.begin(),
                     {column.label, std::string(display_unit(column.quantity).symbol)});
        const std::size_t width = std::ranges::max(cells, {}, &std::string::size).size();
        for (std::size_t line = 0; line < lines.size(); ++line) {
            lines[line] += column.kind == ColumnKind::Texts
                               ? fmt::format("  {:<{}}", cells[line], width)
                               : fmt::format("  {:>{}}", cells[line], width);
        }
    }
    return fmt::format("\n{}\n{}\n", table.title, fmt::join(lines, "\n"));
}

}  // namespace

std::string to_json(const Results& results) {
    using Json = nlohmann::ordered_json;
    Json json = {{"values", Json::object()},
                 {"tables", Json::object()},
                 {"units", Json::object()},
                 {"warnings", Json::array()}};
    for (const Value& value : results.values) {
        std::visit([&](const auto& content) { json["values"][value.key] = content; },
                   value.content);
        json["units"][value.key] = file_unit(value.quantity);
    }
    for (const Table& table : results.tables) {
        for (const Column& column : table.columns) {
            json["tables"][table.key][column.key] = column_json(column);
            json["units"][column.key] = file_unit(column.quantity);
        }
    }
    for (const Warning& warning : results.warnings) {
        Json entry = {{"code", code_name(warning.code)}, {"message", warning.message}};
        if (!warning.parameter.empty()) {
            entry["parameter"] = warning.parameter;
        }
        json["warnings"].push_back(entry);
    }
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

std::string to_csv(const Results& results) {
    if (!results.tables.empty()) {
        return table_csv(results.tables.front());
    }
    std::string text = "key,value,unit\n";
    for (const Value& value : results.values) {
        const double* number = std::get_if<double>(&value.content);
        text += fmt::format("{},{},{}\n", csv_key(value.key),
                            number == nullptr ? csv_text(value_text(value)) : csv_cell(*number),
                            csv_text(file_unit(value.quantity)));
    }
    return text;
}

std::string to_text(const Results& results) {
    std::string text = values_text(results.values);
    for (const Table& table : results.tables) {
        text += table.for_charts && !results.values.empty() ? "" : table_text(table);
    }
    return results.warnings.empty() ? text : text + '\n' + warnings_text(results);
}

std::string warnings_text(const Results& results) {
    std::string text;
    for (const Warning& warning : results.warnings) {
        text += fmt::format("{}: {}\n", code_title(warning.code), warning.message);
    }
    return text;
}

}  // namespace demihull
