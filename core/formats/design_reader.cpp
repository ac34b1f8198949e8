#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>

#include "demihull/error.hpp"
#include "design/edit.hpp"
#include "formats/design_file.hpp"
#include "formats/files.hpp"
#include "formats/text.hpp"

namespace demihull {
namespace {

bool is_table_name(std::string_view name) {
    return !name.empty() &&
           std::ranges::find(parameters(), name, &Parameter::table) != parameters().end();
}

class DesignReader {
public:
    explicit DesignReader(std::filesystem::path file) : file_(std::move(file)) {}

    Design read(std::string_view text) {
        const toml::table root = parse(text);
        check_format(root);
        for (const auto& [name, node] : root) {
            if (name == load_case_table) {
                read_load_cases(node);
            } else if (const toml::table* table = node.as_table()) {
                read_table(name.str(), *table, 0);
            } else if (is_table_name(name.str())) {
                refuse(name.str(), fmt::format("expected one table, headed [{}]", name.str()),
                       node);
            } else if (name != "format") {
                read_value(name.str(), node, 0);
            }
        }
        return design_;
    }

private:
    std::string place(const toml::source_region& source) const {
        return fmt::format("{}:{}", file_.string(), source.begin.line);
    }

    [[noreturn]] void refuse(std::string_view key, const std::string& cause,
                             const toml::node& node) const {
        throw InputError(std::string(key), cause, place(node.source()));
    }

    toml::table parse(std::string_view text) const {
        try {
            return toml::parse(text);
        } catch (const toml::parse_error& error) {
            const std::vector<std::string_view> lines = split(text, '\n');
            const std::size_t line =
                std::clamp<std::size_t>(error.source().begin.line, 1, lines.size());
            const std::string_view content = trim(lines[line - 1]);
            const bool short_setting =
                content.size() < 100 && content.find('=') != std::string_view::npos;
            const std::string hint =
                short_setting
                    ? fmt::format(", in `{}`. Text, and a number with a unit, go in quotes",
                                  content)
                    : "";
            throw InputError({}, fmt::format("not valid TOML: {}{}", error.description(), hint),
                             place(error.source()));
        }
    }

    void check_format(const toml::table& root) const {
        const toml::node* node = root.get("format");
        if (node == nullptr) {
            return;
        }
        const std::int64_t format = node->value_exact<std::int64_t>().value_or(0);
        if (format < 1) {
            refuse("format", fmt::format("expected a whole number, such as {}", design_format),
                   *node);
        }
        if (format > design_format) {
            refuse("format",
                   fmt::format("format {} is newer than this version of Demihull, which reads "
                               "format {}; update Demihull to open the file",
                               format, design_format),
                   *node);
        }
    }

    void read_load_cases(const toml::node& node) {
        if (!node.is_array_of_tables()) {
            refuse(load_case_table, "head each load case [[load_case]], with double brackets",
                   node);
        }
        design_.load_cases.clear();
        for (const toml::node& load_case : *node.as_array()) {
            design_.load_cases.emplace_back();
            read_table(load_case_table, *load_case.as_table(), design_.load_cases.size() - 1);
        }
    }

    void read_table(std::string_view table_name, const toml::table& table, std::size_t load_case) {
        if (table.empty() && !is_table_name(table_name)) {
            refuse(table_name, "unknown table", table);
        }
        for (const auto& [name, node] : table) {
            read_value(fmt::format("{}.{}", table_name, name.str()), node, load_case);
        }
    }

    void read_value(std::string_view key, const toml::node& node, std::size_t load_case) {
        try {
            const Parameter& row = parameter(key);
            if (!row.linked.empty() && parameter(row.linked).access.pinned(design_, load_case)) {
                throw InputError(fmt::format(
                    "{} is given too; keep one, and the other follows from it", row.linked));
            }
            pin(design_, row, setting_of(row, node), load_case);
        } catch (const InputError& error) {
            refuse(key, error.cause(), node);
        }
    }

    Setting setting_of(const Parameter& row, const toml::node& node) const {
        if (const auto* text = node.as_string()) {
            return parse_setting(row, text->get(), {.folder = file_.parent_path()});
        }
        if (const auto* flag = node.as_boolean()) {
            return flag->get();
        }
        if (const auto* whole = node.as_integer()) {
            return static_cast<double>(whole->get());
        }
        if (const auto* number = node.as_floating_point()) {
            return number->get();
        }
        throw InputError("expected one value, not a list, a table or a date");
    }

    std::filesystem::path file_;
    Design design_;
};

}  // namespace

Design parse_design(std::string_view text, const std::filesystem::path& file) {
    return DesignReader(file).read(text);
}

Design load_design(const std::filesystem::path& file) {
    const std::string text = read_text(file);
    if (trim(text).empty()) {
        throw InputError({}, "the file is empty; a design starts with `format = 1`", file.string());
    }
    return parse_design(text, file);
}

}  // namespace demihull
