#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <functional>
#include <map>
#include <random>

#include "demihull/project.hpp"

namespace demihull::test {

using testing::HasSubstr;

/// Returns the full path of a file that is named from the top of the checkout.
std::filesystem::path source_path(const std::string& relative);

/// Returns the path of tests/data/cases/NAME.toml.
std::filesystem::path case_file(const std::string& name);

/// Returns the project with each setting, written "key=value", applied.
Project with(Project project, const std::vector<std::string>& settings);

/// Returns two boxes of 20 × 2 × 2.5 m, 7 m apart and floating at 1 m, with G at x = 10 m and z =
/// 2.5 m.
Project box_catamaran(const std::vector<std::string>& settings = {});

/// Returns the project for the text of a design file, whose paths are relative to tests/data/hulls.
Project project_of(const std::string& text);

struct ReferenceRow {
    std::map<std::string, std::string> cells;

    const std::string& text(const std::string& column) const { return cells.at(column); }
    double operator[](const std::string& column) const;
};

/// Returns the rows of tests/data/reference/NAME.csv.
std::vector<ReferenceRow> reference(const std::string& name);
std::vector<double> numbers(const std::vector<ReferenceRow>& rows, const std::string& column);

/// Returns the numbers in a column of the first table.
std::vector<double> column(const Results& results, std::string_view key);

/// Returns a text value, or an empty string if there is no value with this key.
std::string text_value(const Results& results, std::string_view key);

/// Returns the messages of the warnings with this code, one to a line.
std::string warnings(const Results& results, WarningCode code);

/// Runs the action and returns the message of the InputError that it throws, or an empty string if
/// it throws none.
std::string refusal(const std::function<void()>& action);

/// An empty folder that is removed afterwards.
class Scratch {
public:
    Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;
    ~Scratch();

    std::filesystem::path operator/(const std::string& name) const { return folder_ / name; }
    std::filesystem::path write(const std::string& name, std::string_view bytes) const;

private:
    std::filesystem::path folder_;
};

/// A random number generator that gives the same numbers on every run and every platform.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    double between(double low, double high);
    /// Returns the setting "key=number", with a random number from `low` to `high`.
    std::string setting(const std::string& key, double low, double high);

private:
    std::mt19937 engine_;
};

}  // namespace demihull::test
