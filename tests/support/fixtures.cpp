#include "tests/support/fixtures.hpp"

#include <fmt/format.h>

#include "formats/design_file.hpp"
#include "formats/files.hpp"
#include "text/strings.hpp"

namespace demihull::test {

namespace fs = std::filesystem;

fs::path source_path(const std::string& relative) {
    return (fs::path(DEMIHULL_SOURCE_DIR) / relative).lexically_normal();
}

fs::path case_file(const std::string& name) {
    return source_path("tests/data/cases/" + name + ".toml");
}

Project with(Project project, const std::vector<std::string>& settings) {
    for (const std::string& setting : settings) {
        const std::size_t equals = setting.find('=');
        project.set(setting.substr(0, equals), setting.substr(equals + 1));
    }
    return project;
}

Project box_catamaran(const std::vector<std::string>& settings) {
    return with(Project(case_file("box-catamaran")), settings);
}

Project project_of(const std::string& text) {
    const Scratch scratch;
    save_design(parse_design(text, source_path("tests/data/hulls/design.toml")),
                scratch / "design.toml");
    return Project(scratch / "design.toml");
}

double ReferenceRow::operator[](const std::string& column) const {
    return parse_number(text(column)).value_or(no_value);
}

std::vector<ReferenceRow> reference(const std::string& name) {
    const std::string text = read_text(source_path("tests/data/reference/" + name + ".csv"));
    std::vector<std::string_view> header;
    std::vector<ReferenceRow> rows;
    for (const std::string_view line : split(text, '\n')) {
        if (line.empty() || line.starts_with('#')) {
            continue;
        }
        const std::vector<std::string_view> cells = split(line, ',');
        if (header.empty()) {
            header = cells;
            continue;
        }
        ReferenceRow& row = rows.emplace_back();
        for (std::size_t i = 0; i < header.size(); ++i) {
            row.cells.emplace(header[i], cells.at(i));
        }
    }
    return rows;
}

std::vector<double> numbers(const std::vector<ReferenceRow>& rows, const std::string& column) {
    std::vector<double> found(rows.size());
    std::ranges::transform(rows, found.begin(),
                           [&](const ReferenceRow& row) { return row[column]; });
    return found;
}

std::vector<double> column(const Results& results, std::string_view key) {
    return results.tables.at(0).column(key).numbers;
}

std::string text_value(const Results& results, std::string_view key) {
    const Value* value = results.find(key);
    return value == nullptr ? "" : std::get<std::string>(value->content);
}

std::string warnings(const Results& results, WarningCode code) {
    std::string text;
    for (const Warning& warning : results.warnings) {
        text += warning.code == code ? warning.message + '\n' : "";
    }
    return text;
}

std::string refusal(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return {};
}

Scratch::Scratch() {
    do {
        folder_ =
            fs::temp_directory_path() / fmt::format("demihull-test-{:x}", std::random_device()());
    } while (!fs::create_directory(folder_));
}

Scratch::~Scratch() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
}

fs::path Scratch::write(const std::string& name, std::string_view bytes) const {
    write_atomically(folder_ / name, bytes);
    return folder_ / name;
}

double Dice::between(double low, double high) {
    return std::lerp(low, high, static_cast<double>(engine_()) / std::mt19937::max());
}

std::string Dice::setting(const std::string& key, double low, double high) {
    return fmt::format("{}={}", key, between(low, high));
}

}  // namespace demihull::test
