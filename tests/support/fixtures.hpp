#pragma once

#include <gmock/gmock.h>

#include <filesystem>
#include <functional>
#include <map>
#include <random>

#include "demihull/project.hpp"

namespace demihull::test {

using testing::HasSubstr;

/// A path from the top of the checkout.
std::filesystem::path source_path(const std::string& relative);

/// tests/data/cases/NAME.toml
std::filesystem::path case_file(const std::string& name);

/// Each setting is "key=value".
Project with(Project project, const std::vector<std::string>& settings);

/// Two boxes of 20 × 2 × 2.5 m, 7 m apart and floating at 1 m, with G at x = 10 m and z = 2.5 m.
Project box_catamaran(const std::vector<std::string>& settings = {});

/// From the text of a design file, whose paths are relative to tests/data/hulls.
Project project_of(const std::string& text);

struct ReferenceRow {
    std::map<std::string, std::string> cells;

    const std::string& text(const std::string& column) const { return cells.at(column); }
    double operator[](const std::string& column) const;
};

/// tests/data/reference/NAME.csv
std::vector<ReferenceRow> reference(const std::string& name);
std::vector<double> numbers(const std::vector<ReferenceRow>& rows, const std::string& column);

/// A column of the first table.
std::vector<double> column(const Results& results, std::string_view key);

/// A value that is text.
std::string text_value(const Results& results, std::string_view key);

/// The messages of the warnings with this code, joined.
std::string warnings(const Results& results, WarningCode code);

/// What the InputError says; empty if there is none.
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

/// The same numbers on every run and every platform.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    double between(double low, double high);
    /// "key=number"
    std::string setting(const std::string& key, double low, double high);

private:
    std::mt19937 engine_;
};

}  // namespace demihull::test
